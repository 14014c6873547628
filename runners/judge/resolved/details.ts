import { plainFormat } from "../number-format.ts";
import { stringText } from "../strings.ts";
import { child, children, type Element, element } from "../xml.ts";
import type { Colors } from "./colors.ts";
import type { Styles } from "./styles.ts";

const EMU_PER_PIXEL = 9525;
const pixels = (emu: string | undefined): string => String(Math.round(Number(emu) / EMU_PER_PIXEL));

/** Respells one element of any part, in place. */
export function resolveDetails(node: Element, styles: Styles, colors: Colors): void {
  const { name, attributes } = node;
  for (const [key, index] of Object.entries(attributes)) {
    if (!/dxfId$/i.test(key)) continue;
    node.children.push(element(key, {}, [styles.overlay(index)]));
    delete attributes[key];
  }
  if (/color\w*$/i.test(name) && ["rgb", "theme", "indexed", "auto"].some((key) => key in attributes)) {
    node.attributes = { rgb: colors.rgb(node) ?? "automatic" };
  }
  switch (name) {
    case "a:schemeClr": {
      const rgb = colors.slot(attributes.val);
      if (rgb) Object.assign(node, { name: "a:srgbClr", attributes: { val: rgb } });
      break;
    }
    case "c:numFmt":
      attributes.formatCode = plainFormat(attributes.formatCode ?? "");
      break;
    case "cfvo":
      if (attributes.type === "min" || attributes.type === "max") delete attributes.val;
      break;
    case "definedNames":
      node.children = node.children.filter((each) => each.attributes.name !== "_xlnm._FilterDatabase");
      break;
    case "definedName":
      node.text = node.text.replace(/"[^"]*"|'((?:[^']|'')*)'!/g, (whole, sheet) =>
        sheet !== undefined && /^[\p{L}\p{N}_.]+$/u.test(sheet) ? `${sheet}!` : whole,
      );
      if (attributes.name?.startsWith("_xlnm.Print_")) node.text = node.text.replace(/\$(?=[A-Z\d])/g, "");
      break;
    case "comments":
      node.children = [element("commentList", {}, children(child(node, "commentList"), "comment").map(plainComment))];
      break;
    case "xdr:colOff":
    case "xdr:rowOff":
      node.text = pixels(node.text);
      break;
    case "xdr:ext":
      node.attributes = { cx: pixels(attributes.cx), cy: pixels(attributes.cy) };
      break;
    case "xdr:twoCellAnchor":
    case "xdr:oneCellAnchor":
    case "xdr:absoluteAnchor":
      plainPicture(child(node, "xdr:pic"));
  }
}

const plainComment = (comment: Element): Element =>
  element("comment", { ref: comment.attributes.ref }, [], stringText(child(comment, "text")));

/** The anchor places a picture. Its own offset and size only repeat that, and its name is a writer's counter. */
function plainPicture(picture: Element | undefined): void {
  delete child(child(picture, "xdr:nvPicPr"), "xdr:cNvPr")?.attributes.name;
  const shape = child(picture, "xdr:spPr");
  const transform = child(shape, "a:xfrm");
  if (transform) transform.children = [];
  if (shape) shape.children = shape.children.filter((each) => !(each.name === "a:ln" && child(each, "a:noFill")));
}
