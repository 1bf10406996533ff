"""Workbooks written part by part, for what Excel saves and openpyxl cannot."""
import zipfile
from xml.sax.saxutils import escape

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def inline(text):
    return f'<c t="inlineStr"><is><t>{escape(text)}</t></is></c>'


def row(*cells):
    """A cell is its XML, or else plain text."""
    return "<row>" + "".join(cell if cell.startswith("<") else inline(cell) for cell in cells) + "</row>"


def relations(*targets):
    return "<Relationships>" + "".join(
        f'<Relationship Id="{kind}" Type="{RELATIONS}/{kind}" Target="{target}"/>' for kind, target in targets
    ) + "</Relationships>"


def write_workbook(path, rows, strings=(), prologue="", styles="", calculation="", below=""):
    """One sheet, "Cars". `rows` are pieces of XML, and so is each of the shared `strings`."""
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("_rels/.rels", relations(("officeDocument", "xl/workbook.xml")))
        archive.writestr("xl/_rels/workbook.xml.rels",
                         relations(("worksheet", "/xl/cars.xml"), ("sharedStrings", "strings.xml"),
                                   ("styles", "styles.xml")))
        archive.writestr("xl/styles.xml", f"<styleSheet>{styles}</styleSheet>")
        archive.writestr("xl/workbook.xml", f'<workbook xmlns="{MAIN}" xmlns:r="{RELATIONS}"><sheets>'
                                            f'<sheet name="Cars" r:id="worksheet"/></sheets>{calculation}</workbook>')
        archive.writestr("xl/strings.xml", "<sst>" + "".join(f"<si>{text}</si>" for text in strings) + "</sst>")
        with archive.open("xl/cars.xml", "w") as sheet:
            sheet.write(f'{prologue}<worksheet xmlns="{MAIN}"><sheetData>'.encode())
            for piece in rows:
                sheet.write(piece.encode())
            sheet.write(f"</sheetData>{below}</worksheet>".encode())


def state_size(path, part, size):
    """Makes the archive's directory claim that `part` unpacks to `size` bytes."""
    packed = bytearray(path.read_bytes())
    entry = packed.rindex(part.encode()) - 46
    packed[entry + 24:entry + 28] = size.to_bytes(4, "little")
    path.write_bytes(packed)
