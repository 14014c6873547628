// For each language, a program that reads lines of `Title JSON`, takes the JSON into the generated type, and prints it
// again, or prints `"refused"`. Each is built in a copy of its binding, without a network.
import { goName } from "../languages/go.ts";

const JACKSON = ["core", "databind", "annotations"].map((jar) => `/usr/share/java/jackson-${jar}.jar`).join(":");

export const DRIVERS = {
  python: () => ({
    files: {
      "src/echo.py": `import json, sys, xtl_kit
for line in sys.stdin.buffer:
    title, text = line.decode().split(" ", 1)
    try:
        print(json.dumps(xtl_kit.to_json(xtl_kit.from_json(getattr(xtl_kit, title), json.loads(text)))))
    except ValueError:
        print('"refused"')
`,
    },
    build: `python3 -c 'import tomllib; tomllib.load(open("pyproject.toml", "rb"))'`,
    run: "python3 -W error src/echo.py",
  }),

  go: (titles) => ({
    files: {
      "echo/main.go": `package main

import (
	"bufio"
	"encoding/json"
	"os"
	"strings"
	"xtlkit"
)

func main() {
	lines := bufio.NewScanner(os.Stdin)
	lines.Buffer(nil, 1<<28)
	for lines.Scan() {
		title, text, _ := strings.Cut(lines.Text(), " ")
		var value any
		switch title {
${titles.map((title) => `\t\tcase "${title}":\n\t\t\tvalue = new(xtlkit.${goName(title)})\n`).join("")}		}
		if json.Unmarshal([]byte(text), value) != nil {
			value = "refused"
		}
		json.NewEncoder(os.Stdout).Encode(value)
	}
}
`,
    },
    build: "! gofmt -d xtlkit.go | grep . && go vet . && go build -o echo/run ./echo",
    run: "echo/run",
  }),

  rust: (titles) => ({
    files: {
      ".cargo/config.toml": `[source.crates-io]
replace-with = "debian"
[source.debian]
directory = "/usr/share/cargo/registry"
[profile.dev]
debug = false
`,
      "src/bin/echo.rs": `fn echo<T: serde::Serialize + serde::de::DeserializeOwned>(text: &str) -> serde_json::Result<String> {
    serde_json::to_string(&serde_json::from_str::<T>(text)?)
}

fn main() {
    assert_eq!(xtl_kit::ErrorCode::AbortCancelled.as_str(), "xl3/abort/cancelled");
    for line in std::io::stdin().lines().map(Result::unwrap) {
        let echoed = match line.split_once(' ').unwrap() {
${titles.map((title) => `            ("${title}", text) => echo::<xtl_kit::${title}>(text),\n`).join("")}            _ => unreachable!(),
        };
        println!("{}", echoed.unwrap_or("\\"refused\\"".into()));
    }
}
`,
    },
    build: "RUSTFLAGS=-Dwarnings cargo build --offline --quiet --target-dir target",
    run: "target/debug/echo",
  }),

  java: () => ({
    files: {
      "Echo.java": `import com.fasterxml.jackson.databind.*;

public class Echo {
  public static void main(String[] arguments) throws Exception {
    var mapper = new ObjectMapper();
    for (var line : new String(System.in.readAllBytes(), "UTF-8").split("\\n")) {
      var parts = line.split(" ", 2);
      Object value;
      try {
        value = mapper.readValue(parts[1], Class.forName("xtlkit." + parts[0]));
      } catch (JsonMappingException fault) {
        value = "refused";
      }
      System.out.write(mapper.writeValueAsBytes(value));
      System.out.println();
    }
  }
}
`,
    },
    build: `javac -Xlint:all,-path -Werror -cp ${JACKSON} -d classes Echo.java src/main/java/xtlkit/*.java`,
    run: `java -cp classes:${JACKSON} Echo`,
  }),
};
