/** The tables of the resolved form. `spec/canonical-form.md` prints each of them, and a test holds the two together. */

/** Elements that say how a file was written or viewed, not what it holds. */
export const NOISE_ELEMENTS = `fileVersion fileRecoveryPr bookViews dimension selection phoneticPr xr:revisionPtr
  x15ac:absPath x15:workbookPr lo:extCalcPr a16:creationId a:picLocks`;

/** Attributes of the same kind. `*` is any element; every `xr:` attribute is noise too. */
export const NOISE_ATTRIBUTES: Record<string, string> = {
  "*": "mc:Ignorable xml:space x14ac:dyDescent",
  "mc:Choice": "Requires",
  workbook: "conformance",
  workbookPr: "defaultThemeVersion filterPrivacy dateCompatibility",
  calcPr: "calcId fullCalcOnLoad iterateDelta concurrentCalc",
  sheet: "sheetId",
  sheetPr: "filterMode",
  sheetView: "tabSelected workbookViewId topLeftCell zoomScaleNormal zoomScalePageLayoutView zoomScaleSheetLayoutView",
  pane: "activePane topLeftCell",
  sheetFormatPr: "outlineLevelRow outlineLevelCol",
  // `collapsed` only picks the sign on an outline's button, and writers disagree on which row or column carries it.
  col: "bestFit customWidth collapsed",
  row: "spans customFormat customHeight collapsed thickTop thickBot",
  mergeCells: "count",
  tableParts: "count",
  tableColumns: "count",
  rowBreaks: "count manualBreakCount",
  colBreaks: "count manualBreakCount",
  table: "id",
  pageSetup: "horizontalDpi verticalDpi usePrinterDefaults r:id",
  "xdr:cNvPr": "id",
  "a:blip": "cstate",
};

/** Attributes that are dropped when they have these values. */
export const DEFAULTS: Record<string, string> = {
  workbookPr: "date1904=0 backupFile=0 showObjects=all",
  workbookProtection: "lockStructure=0 lockWindows=0 lockRevision=0",
  calcPr: "calcMode=auto refMode=A1 iterate=0 iterateCount=100 fullPrecision=1",
  sheet: "state=visible",
  definedName: "hidden=0 function=0 vbProcedure=0",
  outlinePr: "summaryBelow=1 summaryRight=1",
  pageSetUpPr: "fitToPage=0 autoPageBreaks=1",
  sheetView: `showFormulas=0 showGridLines=1 showRowColHeaders=1 showZeros=1 rightToLeft=0 showRuler=1
    showOutlineSymbols=1 showWhiteSpace=1 defaultGridColor=1 colorId=64 view=normal zoomScale=100 windowProtection=0`,
  pane: "xSplit=0 ySplit=0 state=split",
  sheetFormatPr: "baseColWidth=8 zeroHeight=0 customHeight=0 thickTop=0 thickBottom=0",
  col: "hidden=0 outlineLevel=0 phonetic=0",
  row: "hidden=0 outlineLevel=0 ph=0",
  sheetProtection: `sheet=0 objects=0 scenarios=0 formatCells=1 formatColumns=1 formatRows=1 insertColumns=1
    insertRows=1 insertHyperlinks=1 deleteColumns=1 deleteRows=1 selectLockedCells=0 sort=1 autoFilter=1 pivotTables=1
    selectUnlockedCells=0`,
  cfRule: "stopIfTrue=0 aboveAverage=1 equalAverage=0 bottom=0 percent=0 rank=0 text=",
  cfvo: "gte=1",
  dataValidation: `type=none operator=between errorStyle=stop imeMode=noControl allowBlank=0 showDropDown=0
    showInputMessage=0 showErrorMessage=0 error= errorTitle= prompt= promptTitle=`,
  printOptions: "headings=0 gridLines=0 gridLinesSet=1 horizontalCentered=0 verticalCentered=0",
  pageMargins: "left=0.7 right=0.7 top=0.75 bottom=0.75 header=0.3 footer=0.3",
  pageSetup: `paperSize=1 scale=100 fitToWidth=1 fitToHeight=1 firstPageNumber=1 useFirstPageNumber=0 copies=1
    pageOrder=downThenOver orientation=default orientation=portrait blackAndWhite=0 draft=0 cellComments=none
    errors=displayed`,
  headerFooter: "differentFirst=0 differentOddEven=0 scaleWithDoc=1 alignWithMargins=1",
  brk: "min=0 man=0 pt=0",
  table: "headerRowCount=1 totalsRowCount=0 totalsRowShown=1",
  tableColumn: "totalsRowFunction=none",
  tableStyleInfo: "showFirstColumn=0 showLastColumn=0 showRowStripes=0 showColumnStripes=0",
  alignment: `horizontal=general vertical=bottom textRotation=0 wrapText=0 indent=0 relativeIndent=0
    justifyLastLine=0 shrinkToFit=0 readingOrder=0`,
  protection: "locked=1 hidden=0",
  border: "diagonalUp=0 diagonalDown=0 outline=1",
  "xdr:twoCellAnchor": "editAs=twoCell",
  "xdr:oneCellAnchor": "editAs=oneCell",
  "xdr:cNvPr": "descr= title= hidden=0",
  "a:xfrm": "rot=0 flipH=0 flipV=0",
};

/** Elements that are dropped when nothing is left in them. */
export const EMPTY_MEANS_ABSENT = `workbookPr workbookProtection calcPr definedNames sheetPr outlinePr pageSetUpPr
  sheetViews sheetView sheetFormatPr cols sheetProtection mergeCells hyperlinks printOptions pageMargins pageSetup
  headerFooter oddHeader oddFooter evenHeader evenFooter firstHeader firstFooter rowBreaks colBreaks tableParts
  alignment protection border extLst mc:AlternateContent mc:Choice mc:Fallback a:extLst a:xfrm a:avLst a:fillRect
  xdr:cNvPicPr`;

/** Elements whose children are a set. */
export const UNORDERED = "definedNames mergeCells hyperlinks tableParts commentList";

/** Attributes that hold text, and so are never respelled as a number or a boolean. */
export const TEXT_ATTRIBUTES = `name displayName codeName descr title text tooltip target value link error errorTitle
  prompt promptTitle formatCode typeface password hashValue saltValue v rgb`;

export const words = (list: string): string[] => list.trim().split(/\s+/);
