"""Draws docs/images/showcase-*.png: the showcase's template and result, as LibreOffice shows them.

Run it after `npm run build`, with LibreOffice, pdftoppm and Pillow installed: python3 examples/pictures.py
"""

import subprocess
import tempfile
import zipfile
from pathlib import Path

from PIL import Image, ImageChops

HERE = Path(__file__).resolve().parent
MARGIN = 36


def run(*command):
    subprocess.run([str(word) for word in command], check=True, stdout=subprocess.DEVNULL)


def show_formulas(source, target):
    """Copies a workbook with each formula as text, so that its picture shows what the author typed."""
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w") as new:
        for name in old.namelist():
            part = old.read(name)
            if "worksheets/sheet" in name:
                part = part.replace(b"><f>", b' t="inlineStr"><is><t>=').replace(b"</f><v>0</v>", b"</t></is>")
            new.writestr(name, part)


def body_of(path):
    """A page without its footer and its margins."""
    page = Image.open(path).convert("RGB")
    page = page.crop((0, 0, page.width, page.height * 4 // 5))
    return page.crop(ImageChops.invert(page).getbbox())


def draw(pdf, name):
    folder = pdf.parent
    run("pdftoppm", "-png", "-r", 110, "-l", 2, pdf, folder / name)
    pages = [body_of(path) for path in sorted(folder.glob(f"{name}-*.png"))]
    width = sum(page.width + 2 * MARGIN for page in pages)
    picture = Image.new("RGB", (width, max(page.height for page in pages) + 2 * MARGIN), "white")
    for i, page in enumerate(pages):
        picture.paste(page, (MARGIN + i * (pages[0].width + 2 * MARGIN), MARGIN))
    picture.quantize(128).save(HERE.parent / f"docs/images/showcase-{name}.png", optimize=True)


with tempfile.TemporaryDirectory() as temporary:
    folder = Path(temporary)
    template = HERE / "sales-report.xlsx"
    run("node", HERE.parent / "dist/cli/xtl.cjs", "render", template, f"--data={HERE / 'sales.csv'}", f"--out={folder}")
    show_formulas(template, folder / "template.xlsx")
    profile = f"-env:UserInstallation={folder.as_uri()}/profile"
    run("soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", folder, *folder.glob("*.xlsx"))
    draw(folder / "template.pdf", "template")
    draw(folder / "sales-2026.pdf", "result")
