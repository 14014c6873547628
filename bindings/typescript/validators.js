// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
/**
 * @template T
 * @typedef {{ (data: unknown): data is T, errors?: import("ajv").ErrorObject[] | null }} Validator
 */
/** @type {Validator<import("./index.ts").XtlErrorData>} */
export const validateXtlErrorData = validate21;
const schema6 = {"$schema":"http://json-schema.org/draft-07/schema#","$id":"error.schema.json","title":"XtlErrorData","description":"An error as it crosses a boundary.","type":"object","required":["code","message"],"properties":{"code":{"$ref":"#/definitions/ErrorCode"},"message":{"type":"string"},"location":{"$ref":"location.schema.json"}},"additionalProperties":false,"definitions":{"ErrorCode":{"title":"ErrorCode","description":"Codes are only ever added.","type":"string","enum":["xl3/abort/cancelled","xl3/block/empty-table","xl3/block/overlap","xl3/cell/formula-no-cache","xl3/cell/numfmt-coercion","xl3/cell/row-outside-repeat","xl3/cli/usage","xl3/config/invalid-source-table","xl3/config/invalid-value","xl3/config/source-table-removed","xl3/corpus/invalid","xl3/directive/invalid-syntax","xl3/directive/orphan","xl3/eval/arity-mismatch","xl3/eval/bad-aggregate-arg","xl3/eval/no-match","xl3/eval/operand-coercion","xl3/eval/type-mismatch","xl3/eval/unsupported-syntax","xl3/expression/bracket-outside-block","xl3/expression/unknown-name","xl3/filename/collision","xl3/filename/empty","xl3/filename/too-long","xl3/group/missing-key","xl3/inputs/conflict-config","xl3/inputs/duplicate-name","xl3/inputs/forward-reference","xl3/inputs/invalid-name","xl3/inputs/invalid-type","xl3/inputs/missing-header","xl3/inputs/missing-options","xl3/inputs/missing-required","xl3/inputs/parse-date","xl3/inputs/parse-number","xl3/inputs/runtime-only-fn","xl3/inputs/select-option","xl3/internal/unexpected","xl3/io/read","xl3/io/write","xl3/join/bad-on-clause","xl3/join/undeclared-source","xl3/limits/cell-text","xl3/limits/cells","xl3/limits/columns","xl3/limits/files","xl3/limits/inflated-size","xl3/limits/nesting","xl3/limits/parts","xl3/limits/rows","xl3/limits/sheets","xl3/lists/invalid-use","xl3/lists/missing-reference","xl3/options/invalid","xl3/package/corrupt","xl3/package/invalid-xml","xl3/package/not-a-workbook","xl3/package/password-required","xl3/package/unsupported","xl3/package/wrong-password","xl3/parser/empty-block","xl3/parser/unbalanced-literal","xl3/port/unavailable","xl3/report/invalid","xl3/sheet/duplicate-list-name","xl3/sheet/none-left","xl3/sheet/reserved-name","xl3/source-json/invalid","xl3/source/ambiguous-value","xl3/source/duplicate-name","xl3/source/invalid-name","xl3/source/invalid-text","xl3/source/missing-header","xl3/source/missing-required","xl3/source/reserved-column-name","xl3/source/row-cross-block","xl3/source/sheet-missing","xl3/source/undeclared","xl3/source/unknown-column","xl3/sources/not-a-dictionary","xl3/subtotal/bad-aggregate","xl3/subtotal/explicit-block-unsupported","xl3/subtotal/mixed-row","xl3/subtotal/outside-group","xl3/workbook/invalid-address","xl3/workbook/invalid-name","xl3/workbook/invalid-value","xl3/workbook/sheet-missing","xl3/xlookup/bare-bracket","xl3/xlookup/no-match","xl3/xlookup/source-mismatch"],"x-catalogue":{"xl3/abort/cancelled":{"level":"core","meaning":"The caller's signal was aborted."},"xl3/block/empty-table":{"level":"core","meaning":"A declared block holds no record cell."},"xl3/block/overlap":{"level":"core","meaning":"Two declared blocks share a cell."},"xl3/cell/formula-no-cache":{"level":"core","meaning":"A formula in the data has no cached result."},"xl3/cell/numfmt-coercion":{"level":"core","meaning":"A value cannot take the kind that its cell's number format asks for."},"xl3/cell/row-outside-repeat":{"level":"core","meaning":"ROW() stands outside the record rows of a block."},"xl3/cli/usage":{"level":"extension","meaning":"The command line is not valid."},"xl3/config/invalid-source-table":{"level":"core","meaning":"A table selector is not N, B3:F or B3:F200."},"xl3/config/invalid-value":{"level":"extension","meaning":"A __config__ key that takes fixed values has another."},"xl3/config/source-table-removed":{"level":"core","meaning":"__config__ uses a key that source_table has replaced."},"xl3/corpus/invalid":{"level":"extension","meaning":"A corpus is missing or empty, or a file that describes it is malformed."},"xl3/directive/invalid-syntax":{"level":"core","meaning":"A directive is unknown, malformed, repeated or combined with one that excludes it."},"xl3/directive/orphan":{"level":"core","meaning":"A directive stands above no declared block that holds its column."},"xl3/eval/arity-mismatch":{"level":"core","meaning":"A function has the wrong number of arguments."},"xl3/eval/bad-aggregate-arg":{"level":"core","meaning":"An aggregate's argument is not a column."},"xl3/eval/no-match":{"level":"core","meaning":"No condition of IFS is truthy."},"xl3/eval/operand-coercion":{"level":"core","meaning":"An operand cannot be read as a number."},"xl3/eval/type-mismatch":{"level":"core","meaning":"A function's argument is of the wrong kind."},"xl3/eval/unsupported-syntax":{"level":"core","meaning":"An expression does not parse."},"xl3/expression/bracket-outside-block":{"level":"core","meaning":"A record cell lies outside the sheet's block or blocks."},"xl3/expression/unknown-name":{"level":"core","meaning":"A name, key or function is not defined."},"xl3/filename/collision":{"level":"core","meaning":"Two file groups get the same name."},"xl3/filename/empty":{"level":"core","meaning":"A file name has an empty base."},"xl3/filename/too-long":{"level":"core","meaning":"A file name is over 255 bytes of UTF-8."},"xl3/group/missing-key":{"level":"core","meaning":"@group has no key."},"xl3/inputs/conflict-config":{"level":"core","meaning":"An input has the name of one of the author's config keys."},"xl3/inputs/duplicate-name":{"level":"core","meaning":"Two inputs have one name."},"xl3/inputs/forward-reference":{"level":"core","meaning":"A marker in __inputs__ reads a column, a source or an input."},"xl3/inputs/invalid-name":{"level":"core","meaning":"An input's name holds more than letters, digits and underscores."},"xl3/inputs/invalid-type":{"level":"core","meaning":"An input's type is not text, number, date or select."},"xl3/inputs/missing-header":{"level":"core","meaning":"__inputs__ lacks the name or the type header."},"xl3/inputs/missing-options":{"level":"core","meaning":"A select input has no options."},"xl3/inputs/missing-required":{"level":"core","meaning":"A required input has no value."},"xl3/inputs/parse-date":{"level":"core","meaning":"A date input's value is not a date."},"xl3/inputs/parse-number":{"level":"core","meaning":"A number input's value is not a number."},"xl3/inputs/runtime-only-fn":{"level":"core","meaning":"A marker in __inputs__ calls ROW, an aggregate or XLOOKUP."},"xl3/inputs/select-option":{"level":"core","meaning":"A select input's value or default is not one of its options."},"xl3/internal/unexpected":{"level":"extension","meaning":"The implementation failed for a reason that it did not foresee."},"xl3/io/read":{"level":"extension","meaning":"A file cannot be read."},"xl3/io/write":{"level":"extension","meaning":"A file cannot be written, or would replace an input."},"xl3/join/bad-on-clause":{"level":"core","meaning":"The two sides of @join are not the joined source and the block's source."},"xl3/join/undeclared-source":{"level":"core","meaning":"@join names a source that is not declared."},"xl3/limits/cell-text":{"level":"extension","meaning":"A cell's text is longer than the limit."},"xl3/limits/cells":{"level":"extension","meaning":"A table holds more cells than the limit."},"xl3/limits/columns":{"level":"extension","meaning":"A sheet has more columns than the limit."},"xl3/limits/files":{"level":"extension","meaning":"A conversion gives more files than the limit."},"xl3/limits/inflated-size":{"level":"extension","meaning":"A package inflates to more bytes than the limit."},"xl3/limits/nesting":{"level":"extension","meaning":"XML or an expression is nested deeper than the limit."},"xl3/limits/parts":{"level":"extension","meaning":"A package has more parts than the limit."},"xl3/limits/rows":{"level":"extension","meaning":"A sheet has more rows than the limit."},"xl3/limits/sheets":{"level":"extension","meaning":"An output has more sheets than the limit."},"xl3/lists/invalid-use":{"level":"core","meaning":"__lists__ is used outside `in` and `!in`."},"xl3/lists/missing-reference":{"level":"core","meaning":"A filter names a list that does not exist."},"xl3/options/invalid":{"level":"extension","meaning":"An argument or option of a call is not valid."},"xl3/package/corrupt":{"level":"extension","meaning":"A package is truncated, fails a checksum or lacks a part that it needs."},"xl3/package/invalid-xml":{"level":"extension","meaning":"A part is not well-formed XML, or holds a DTD."},"xl3/package/not-a-workbook":{"level":"extension","meaning":"A file is not a workbook."},"xl3/package/password-required":{"level":"extension","meaning":"A workbook is encrypted and no password was given."},"xl3/package/unsupported":{"level":"extension","meaning":"A package uses a compression or encryption method that is not supported."},"xl3/package/wrong-password":{"level":"extension","meaning":"The password does not open the workbook."},"xl3/parser/empty-block":{"level":"core","meaning":"A marker is empty."},"xl3/parser/unbalanced-literal":{"level":"core","meaning":"A marker holds an odd number of double quotes."},"xl3/port/unavailable":{"level":"extension","meaning":"An implementation under test cannot be started."},"xl3/report/invalid":{"level":"extension","meaning":"A report is malformed, or reports do not fit together."},"xl3/sheet/duplicate-list-name":{"level":"core","meaning":"Two lists have one name."},"xl3/sheet/none-left":{"level":"extension","meaning":"A template has no sheet besides the reserved ones."},"xl3/sheet/reserved-name":{"level":"core","meaning":"A sheet has a reserved name that XTL does not define."},"xl3/source-json/invalid":{"level":"core","meaning":"JSON data is malformed."},"xl3/source/ambiguous-value":{"level":"extension","meaning":"Text in the data can be read in two ways, and nothing says which."},"xl3/source/duplicate-name":{"level":"core","meaning":"Two headers of a table, or two sources, have one name."},"xl3/source/invalid-name":{"level":"core","meaning":"A source's name is malformed or reserved."},"xl3/source/invalid-text":{"level":"extension","meaning":"A text data file cannot be decoded or split into records."},"xl3/source/missing-header":{"level":"core","meaning":"A table's header cell is empty, or __sources__ lacks the name or the sheet header."},"xl3/source/missing-required":{"level":"core","meaning":"A row of __sources__ lacks its name or its sheet."},"xl3/source/reserved-column-name":{"level":"core","meaning":"A header is a reserved name."},"xl3/source/row-cross-block":{"level":"core","meaning":"A marker reads the current record of a source that its block neither uses nor joins."},"xl3/source/sheet-missing":{"level":"core","meaning":"No sheet of the data matches a source's sheet."},"xl3/source/undeclared":{"level":"core","meaning":"A source is not declared in __sources__."},"xl3/source/unknown-column":{"level":"core","meaning":"A source has no such column."},"xl3/sources/not-a-dictionary":{"level":"core","meaning":"__sources__ is indexed in an expression."},"xl3/subtotal/bad-aggregate":{"level":"core","meaning":"@subtotal holds something other than one of its aggregates."},"xl3/subtotal/explicit-block-unsupported":{"level":"core","meaning":"@subtotal stands on a sheet that uses @block."},"xl3/subtotal/mixed-row":{"level":"core","meaning":"A subtotal row holds a record cell."},"xl3/subtotal/outside-group":{"level":"core","meaning":"A subtotal row has no group to close."},"xl3/workbook/invalid-address":{"level":"extension","meaning":"A cell address or range is malformed or out of bounds."},"xl3/workbook/invalid-name":{"level":"extension","meaning":"A sheet name or defined name is not allowed, or is taken."},"xl3/workbook/invalid-value":{"level":"extension","meaning":"A value, style or setting cannot be written to a workbook."},"xl3/workbook/sheet-missing":{"level":"extension","meaning":"A workbook has no such sheet."},"xl3/xlookup/bare-bracket":{"level":"core","meaning":"XLOOKUP's key or result is not of the form Source[Column]."},"xl3/xlookup/no-match":{"level":"core","meaning":"XLOOKUP finds no row and has no fallback."},"xl3/xlookup/source-mismatch":{"level":"core","meaning":"XLOOKUP's key and result come from different sources."}}}}};
const schema7 = {"title":"ErrorCode","description":"Codes are only ever added.","type":"string","enum":["xl3/abort/cancelled","xl3/block/empty-table","xl3/block/overlap","xl3/cell/formula-no-cache","xl3/cell/numfmt-coercion","xl3/cell/row-outside-repeat","xl3/cli/usage","xl3/config/invalid-source-table","xl3/config/invalid-value","xl3/config/source-table-removed","xl3/corpus/invalid","xl3/directive/invalid-syntax","xl3/directive/orphan","xl3/eval/arity-mismatch","xl3/eval/bad-aggregate-arg","xl3/eval/no-match","xl3/eval/operand-coercion","xl3/eval/type-mismatch","xl3/eval/unsupported-syntax","xl3/expression/bracket-outside-block","xl3/expression/unknown-name","xl3/filename/collision","xl3/filename/empty","xl3/filename/too-long","xl3/group/missing-key","xl3/inputs/conflict-config","xl3/inputs/duplicate-name","xl3/inputs/forward-reference","xl3/inputs/invalid-name","xl3/inputs/invalid-type","xl3/inputs/missing-header","xl3/inputs/missing-options","xl3/inputs/missing-required","xl3/inputs/parse-date","xl3/inputs/parse-number","xl3/inputs/runtime-only-fn","xl3/inputs/select-option","xl3/internal/unexpected","xl3/io/read","xl3/io/write","xl3/join/bad-on-clause","xl3/join/undeclared-source","xl3/limits/cell-text","xl3/limits/cells","xl3/limits/columns","xl3/limits/files","xl3/limits/inflated-size","xl3/limits/nesting","xl3/limits/parts","xl3/limits/rows","xl3/limits/sheets","xl3/lists/invalid-use","xl3/lists/missing-reference","xl3/options/invalid","xl3/package/corrupt","xl3/package/invalid-xml","xl3/package/not-a-workbook","xl3/package/password-required","xl3/package/unsupported","xl3/package/wrong-password","xl3/parser/empty-block","xl3/parser/unbalanced-literal","xl3/port/unavailable","xl3/report/invalid","xl3/sheet/duplicate-list-name","xl3/sheet/none-left","xl3/sheet/reserved-name","xl3/source-json/invalid","xl3/source/ambiguous-value","xl3/source/duplicate-name","xl3/source/invalid-name","xl3/source/invalid-text","xl3/source/missing-header","xl3/source/missing-required","xl3/source/reserved-column-name","xl3/source/row-cross-block","xl3/source/sheet-missing","xl3/source/undeclared","xl3/source/unknown-column","xl3/sources/not-a-dictionary","xl3/subtotal/bad-aggregate","xl3/subtotal/explicit-block-unsupported","xl3/subtotal/mixed-row","xl3/subtotal/outside-group","xl3/workbook/invalid-address","xl3/workbook/invalid-name","xl3/workbook/invalid-value","xl3/workbook/sheet-missing","xl3/xlookup/bare-bracket","xl3/xlookup/no-match","xl3/xlookup/source-mismatch"],"x-catalogue":{"xl3/abort/cancelled":{"level":"core","meaning":"The caller's signal was aborted."},"xl3/block/empty-table":{"level":"core","meaning":"A declared block holds no record cell."},"xl3/block/overlap":{"level":"core","meaning":"Two declared blocks share a cell."},"xl3/cell/formula-no-cache":{"level":"core","meaning":"A formula in the data has no cached result."},"xl3/cell/numfmt-coercion":{"level":"core","meaning":"A value cannot take the kind that its cell's number format asks for."},"xl3/cell/row-outside-repeat":{"level":"core","meaning":"ROW() stands outside the record rows of a block."},"xl3/cli/usage":{"level":"extension","meaning":"The command line is not valid."},"xl3/config/invalid-source-table":{"level":"core","meaning":"A table selector is not N, B3:F or B3:F200."},"xl3/config/invalid-value":{"level":"extension","meaning":"A __config__ key that takes fixed values has another."},"xl3/config/source-table-removed":{"level":"core","meaning":"__config__ uses a key that source_table has replaced."},"xl3/corpus/invalid":{"level":"extension","meaning":"A corpus is missing or empty, or a file that describes it is malformed."},"xl3/directive/invalid-syntax":{"level":"core","meaning":"A directive is unknown, malformed, repeated or combined with one that excludes it."},"xl3/directive/orphan":{"level":"core","meaning":"A directive stands above no declared block that holds its column."},"xl3/eval/arity-mismatch":{"level":"core","meaning":"A function has the wrong number of arguments."},"xl3/eval/bad-aggregate-arg":{"level":"core","meaning":"An aggregate's argument is not a column."},"xl3/eval/no-match":{"level":"core","meaning":"No condition of IFS is truthy."},"xl3/eval/operand-coercion":{"level":"core","meaning":"An operand cannot be read as a number."},"xl3/eval/type-mismatch":{"level":"core","meaning":"A function's argument is of the wrong kind."},"xl3/eval/unsupported-syntax":{"level":"core","meaning":"An expression does not parse."},"xl3/expression/bracket-outside-block":{"level":"core","meaning":"A record cell lies outside the sheet's block or blocks."},"xl3/expression/unknown-name":{"level":"core","meaning":"A name, key or function is not defined."},"xl3/filename/collision":{"level":"core","meaning":"Two file groups get the same name."},"xl3/filename/empty":{"level":"core","meaning":"A file name has an empty base."},"xl3/filename/too-long":{"level":"core","meaning":"A file name is over 255 bytes of UTF-8."},"xl3/group/missing-key":{"level":"core","meaning":"@group has no key."},"xl3/inputs/conflict-config":{"level":"core","meaning":"An input has the name of one of the author's config keys."},"xl3/inputs/duplicate-name":{"level":"core","meaning":"Two inputs have one name."},"xl3/inputs/forward-reference":{"level":"core","meaning":"A marker in __inputs__ reads a column, a source or an input."},"xl3/inputs/invalid-name":{"level":"core","meaning":"An input's name holds more than letters, digits and underscores."},"xl3/inputs/invalid-type":{"level":"core","meaning":"An input's type is not text, number, date or select."},"xl3/inputs/missing-header":{"level":"core","meaning":"__inputs__ lacks the name or the type header."},"xl3/inputs/missing-options":{"level":"core","meaning":"A select input has no options."},"xl3/inputs/missing-required":{"level":"core","meaning":"A required input has no value."},"xl3/inputs/parse-date":{"level":"core","meaning":"A date input's value is not a date."},"xl3/inputs/parse-number":{"level":"core","meaning":"A number input's value is not a number."},"xl3/inputs/runtime-only-fn":{"level":"core","meaning":"A marker in __inputs__ calls ROW, an aggregate or XLOOKUP."},"xl3/inputs/select-option":{"level":"core","meaning":"A select input's value or default is not one of its options."},"xl3/internal/unexpected":{"level":"extension","meaning":"The implementation failed for a reason that it did not foresee."},"xl3/io/read":{"level":"extension","meaning":"A file cannot be read."},"xl3/io/write":{"level":"extension","meaning":"A file cannot be written, or would replace an input."},"xl3/join/bad-on-clause":{"level":"core","meaning":"The two sides of @join are not the joined source and the block's source."},"xl3/join/undeclared-source":{"level":"core","meaning":"@join names a source that is not declared."},"xl3/limits/cell-text":{"level":"extension","meaning":"A cell's text is longer than the limit."},"xl3/limits/cells":{"level":"extension","meaning":"A table holds more cells than the limit."},"xl3/limits/columns":{"level":"extension","meaning":"A sheet has more columns than the limit."},"xl3/limits/files":{"level":"extension","meaning":"A conversion gives more files than the limit."},"xl3/limits/inflated-size":{"level":"extension","meaning":"A package inflates to more bytes than the limit."},"xl3/limits/nesting":{"level":"extension","meaning":"XML or an expression is nested deeper than the limit."},"xl3/limits/parts":{"level":"extension","meaning":"A package has more parts than the limit."},"xl3/limits/rows":{"level":"extension","meaning":"A sheet has more rows than the limit."},"xl3/limits/sheets":{"level":"extension","meaning":"An output has more sheets than the limit."},"xl3/lists/invalid-use":{"level":"core","meaning":"__lists__ is used outside `in` and `!in`."},"xl3/lists/missing-reference":{"level":"core","meaning":"A filter names a list that does not exist."},"xl3/options/invalid":{"level":"extension","meaning":"An argument or option of a call is not valid."},"xl3/package/corrupt":{"level":"extension","meaning":"A package is truncated, fails a checksum or lacks a part that it needs."},"xl3/package/invalid-xml":{"level":"extension","meaning":"A part is not well-formed XML, or holds a DTD."},"xl3/package/not-a-workbook":{"level":"extension","meaning":"A file is not a workbook."},"xl3/package/password-required":{"level":"extension","meaning":"A workbook is encrypted and no password was given."},"xl3/package/unsupported":{"level":"extension","meaning":"A package uses a compression or encryption method that is not supported."},"xl3/package/wrong-password":{"level":"extension","meaning":"The password does not open the workbook."},"xl3/parser/empty-block":{"level":"core","meaning":"A marker is empty."},"xl3/parser/unbalanced-literal":{"level":"core","meaning":"A marker holds an odd number of double quotes."},"xl3/port/unavailable":{"level":"extension","meaning":"An implementation under test cannot be started."},"xl3/report/invalid":{"level":"extension","meaning":"A report is malformed, or reports do not fit together."},"xl3/sheet/duplicate-list-name":{"level":"core","meaning":"Two lists have one name."},"xl3/sheet/none-left":{"level":"extension","meaning":"A template has no sheet besides the reserved ones."},"xl3/sheet/reserved-name":{"level":"core","meaning":"A sheet has a reserved name that XTL does not define."},"xl3/source-json/invalid":{"level":"core","meaning":"JSON data is malformed."},"xl3/source/ambiguous-value":{"level":"extension","meaning":"Text in the data can be read in two ways, and nothing says which."},"xl3/source/duplicate-name":{"level":"core","meaning":"Two headers of a table, or two sources, have one name."},"xl3/source/invalid-name":{"level":"core","meaning":"A source's name is malformed or reserved."},"xl3/source/invalid-text":{"level":"extension","meaning":"A text data file cannot be decoded or split into records."},"xl3/source/missing-header":{"level":"core","meaning":"A table's header cell is empty, or __sources__ lacks the name or the sheet header."},"xl3/source/missing-required":{"level":"core","meaning":"A row of __sources__ lacks its name or its sheet."},"xl3/source/reserved-column-name":{"level":"core","meaning":"A header is a reserved name."},"xl3/source/row-cross-block":{"level":"core","meaning":"A marker reads the current record of a source that its block neither uses nor joins."},"xl3/source/sheet-missing":{"level":"core","meaning":"No sheet of the data matches a source's sheet."},"xl3/source/undeclared":{"level":"core","meaning":"A source is not declared in __sources__."},"xl3/source/unknown-column":{"level":"core","meaning":"A source has no such column."},"xl3/sources/not-a-dictionary":{"level":"core","meaning":"__sources__ is indexed in an expression."},"xl3/subtotal/bad-aggregate":{"level":"core","meaning":"@subtotal holds something other than one of its aggregates."},"xl3/subtotal/explicit-block-unsupported":{"level":"core","meaning":"@subtotal stands on a sheet that uses @block."},"xl3/subtotal/mixed-row":{"level":"core","meaning":"A subtotal row holds a record cell."},"xl3/subtotal/outside-group":{"level":"core","meaning":"A subtotal row has no group to close."},"xl3/workbook/invalid-address":{"level":"extension","meaning":"A cell address or range is malformed or out of bounds."},"xl3/workbook/invalid-name":{"level":"extension","meaning":"A sheet name or defined name is not allowed, or is taken."},"xl3/workbook/invalid-value":{"level":"extension","meaning":"A value, style or setting cannot be written to a workbook."},"xl3/workbook/sheet-missing":{"level":"extension","meaning":"A workbook has no such sheet."},"xl3/xlookup/bare-bracket":{"level":"core","meaning":"XLOOKUP's key or result is not of the form Source[Column]."},"xl3/xlookup/no-match":{"level":"core","meaning":"XLOOKUP finds no row and has no fallback."},"xl3/xlookup/source-mismatch":{"level":"core","meaning":"XLOOKUP's key and result come from different sources."}}};

function validate22(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(typeof data !== "string"){
const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data === "xl3/abort/cancelled") || (data === "xl3/block/empty-table")) || (data === "xl3/block/overlap")) || (data === "xl3/cell/formula-no-cache")) || (data === "xl3/cell/numfmt-coercion")) || (data === "xl3/cell/row-outside-repeat")) || (data === "xl3/cli/usage")) || (data === "xl3/config/invalid-source-table")) || (data === "xl3/config/invalid-value")) || (data === "xl3/config/source-table-removed")) || (data === "xl3/corpus/invalid")) || (data === "xl3/directive/invalid-syntax")) || (data === "xl3/directive/orphan")) || (data === "xl3/eval/arity-mismatch")) || (data === "xl3/eval/bad-aggregate-arg")) || (data === "xl3/eval/no-match")) || (data === "xl3/eval/operand-coercion")) || (data === "xl3/eval/type-mismatch")) || (data === "xl3/eval/unsupported-syntax")) || (data === "xl3/expression/bracket-outside-block")) || (data === "xl3/expression/unknown-name")) || (data === "xl3/filename/collision")) || (data === "xl3/filename/empty")) || (data === "xl3/filename/too-long")) || (data === "xl3/group/missing-key")) || (data === "xl3/inputs/conflict-config")) || (data === "xl3/inputs/duplicate-name")) || (data === "xl3/inputs/forward-reference")) || (data === "xl3/inputs/invalid-name")) || (data === "xl3/inputs/invalid-type")) || (data === "xl3/inputs/missing-header")) || (data === "xl3/inputs/missing-options")) || (data === "xl3/inputs/missing-required")) || (data === "xl3/inputs/parse-date")) || (data === "xl3/inputs/parse-number")) || (data === "xl3/inputs/runtime-only-fn")) || (data === "xl3/inputs/select-option")) || (data === "xl3/internal/unexpected")) || (data === "xl3/io/read")) || (data === "xl3/io/write")) || (data === "xl3/join/bad-on-clause")) || (data === "xl3/join/undeclared-source")) || (data === "xl3/limits/cell-text")) || (data === "xl3/limits/cells")) || (data === "xl3/limits/columns")) || (data === "xl3/limits/files")) || (data === "xl3/limits/inflated-size")) || (data === "xl3/limits/nesting")) || (data === "xl3/limits/parts")) || (data === "xl3/limits/rows")) || (data === "xl3/limits/sheets")) || (data === "xl3/lists/invalid-use")) || (data === "xl3/lists/missing-reference")) || (data === "xl3/options/invalid")) || (data === "xl3/package/corrupt")) || (data === "xl3/package/invalid-xml")) || (data === "xl3/package/not-a-workbook")) || (data === "xl3/package/password-required")) || (data === "xl3/package/unsupported")) || (data === "xl3/package/wrong-password")) || (data === "xl3/parser/empty-block")) || (data === "xl3/parser/unbalanced-literal")) || (data === "xl3/port/unavailable")) || (data === "xl3/report/invalid")) || (data === "xl3/sheet/duplicate-list-name")) || (data === "xl3/sheet/none-left")) || (data === "xl3/sheet/reserved-name")) || (data === "xl3/source-json/invalid")) || (data === "xl3/source/ambiguous-value")) || (data === "xl3/source/duplicate-name")) || (data === "xl3/source/invalid-name")) || (data === "xl3/source/invalid-text")) || (data === "xl3/source/missing-header")) || (data === "xl3/source/missing-required")) || (data === "xl3/source/reserved-column-name")) || (data === "xl3/source/row-cross-block")) || (data === "xl3/source/sheet-missing")) || (data === "xl3/source/undeclared")) || (data === "xl3/source/unknown-column")) || (data === "xl3/sources/not-a-dictionary")) || (data === "xl3/subtotal/bad-aggregate")) || (data === "xl3/subtotal/explicit-block-unsupported")) || (data === "xl3/subtotal/mixed-row")) || (data === "xl3/subtotal/outside-group")) || (data === "xl3/workbook/invalid-address")) || (data === "xl3/workbook/invalid-name")) || (data === "xl3/workbook/invalid-value")) || (data === "xl3/workbook/sheet-missing")) || (data === "xl3/xlookup/bare-bracket")) || (data === "xl3/xlookup/no-match")) || (data === "xl3/xlookup/source-mismatch"))){
const err1 = {instancePath,schemaPath:"#/enum",keyword:"enum",params:{allowedValues: schema7.enum},message:"must be equal to one of the allowed values"};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
validate22.errors = vErrors;
return errors === 0;
}

const schema8 = {"$schema":"http://json-schema.org/draft-07/schema#","$id":"location.schema.json","title":"Location","description":"Where an error or a warning arose.","type":"object","additionalProperties":false,"properties":{"sheet":{"type":"string","description":"The sheet of the template, or of the data when the fault is there."},"cell":{"type":"string","description":"The cell on that sheet, such as C4."},"source":{"type":"string","description":"The source whose record was being read."},"sourceRow":{"type":"integer","minimum":1,"description":"The record's row in its source: the sheet row for a table, the place in the list for JSON."}}};

function validate24(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
/*# sourceURL="location.schema.json" */;
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!((((key0 === "sheet") || (key0 === "cell")) || (key0 === "source")) || (key0 === "sourceRow"))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.sheet !== undefined){
if(typeof data.sheet !== "string"){
const err1 = {instancePath:instancePath+"/sheet",schemaPath:"#/properties/sheet/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.cell !== undefined){
if(typeof data.cell !== "string"){
const err2 = {instancePath:instancePath+"/cell",schemaPath:"#/properties/cell/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
if(data.source !== undefined){
if(typeof data.source !== "string"){
const err3 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
if(data.sourceRow !== undefined){
let data3 = data.sourceRow;
if(!(((typeof data3 == "number") && (!(data3 % 1) && !isNaN(data3))) && (isFinite(data3)))){
const err4 = {instancePath:instancePath+"/sourceRow",schemaPath:"#/properties/sourceRow/type",keyword:"type",params:{type: "integer"},message:"must be integer"};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if((typeof data3 == "number") && (isFinite(data3))){
if(data3 < 1 || isNaN(data3)){
const err5 = {instancePath:instancePath+"/sourceRow",schemaPath:"#/properties/sourceRow/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
}
else {
const err6 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
validate24.errors = vErrors;
return errors === 0;
}


function validate21(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
/*# sourceURL="error.schema.json" */;
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.code === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "code"},message:"must have required property '"+"code"+"'"};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.message === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "message"},message:"must have required property '"+"message"+"'"};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
for(const key0 in data){
if(!(((key0 === "code") || (key0 === "message")) || (key0 === "location"))){
const err2 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
if(data.code !== undefined){
if(!(validate22(data.code, {instancePath:instancePath+"/code",parentData:data,parentDataProperty:"code",rootData}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
}
if(data.message !== undefined){
if(typeof data.message !== "string"){
const err3 = {instancePath:instancePath+"/message",schemaPath:"#/properties/message/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
if(data.location !== undefined){
if(!(validate24(data.location, {instancePath:instancePath+"/location",parentData:data,parentDataProperty:"location",rootData}))){
vErrors = vErrors === null ? validate24.errors : vErrors.concat(validate24.errors);
errors = vErrors.length;
}
}
}
else {
const err4 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
validate21.errors = vErrors;
return errors === 0;
}

/** @type {Validator<import("./index.ts").InputSpec>} */
export const validateInputSpec = validate26;
const schema9 = {"$schema":"http://json-schema.org/draft-07/schema#","$id":"input-spec.schema.json","title":"InputSpec","description":"One row of a template's __inputs__ sheet.","type":"object","required":["name","type","required"],"additionalProperties":false,"properties":{"name":{"type":"string","pattern":"^[A-Za-z0-9_]+$"},"type":{"title":"InputType","type":"string","enum":["text","number","date","select"]},"required":{"type":"boolean"},"default":{"type":"string"},"label":{"type":"string"},"description":{"type":"string"},"options":{"type":"array","items":{"type":"string"}}}};
const pattern0 = new RegExp("^[A-Za-z0-9_]+$", "u");

function validate26(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
/*# sourceURL="input-spec.schema.json" */;
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.name === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "name"},message:"must have required property '"+"name"+"'"};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.type === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "type"},message:"must have required property '"+"type"+"'"};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.required === undefined){
const err2 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "required"},message:"must have required property '"+"required"+"'"};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
for(const key0 in data){
if(!(((((((key0 === "name") || (key0 === "type")) || (key0 === "required")) || (key0 === "default")) || (key0 === "label")) || (key0 === "description")) || (key0 === "options"))){
const err3 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
if(data.name !== undefined){
let data0 = data.name;
if(typeof data0 === "string"){
if(!pattern0.test(data0)){
const err4 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/pattern",keyword:"pattern",params:{pattern: "^[A-Za-z0-9_]+$"},message:"must match pattern \""+"^[A-Za-z0-9_]+$"+"\""};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
else {
const err5 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
if(data.type !== undefined){
let data1 = data.type;
if(typeof data1 !== "string"){
const err6 = {instancePath:instancePath+"/type",schemaPath:"#/properties/type/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(!((((data1 === "text") || (data1 === "number")) || (data1 === "date")) || (data1 === "select"))){
const err7 = {instancePath:instancePath+"/type",schemaPath:"#/properties/type/enum",keyword:"enum",params:{allowedValues: schema9.properties.type.enum},message:"must be equal to one of the allowed values"};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
if(data.required !== undefined){
if(typeof data.required !== "boolean"){
const err8 = {instancePath:instancePath+"/required",schemaPath:"#/properties/required/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
if(data.default !== undefined){
if(typeof data.default !== "string"){
const err9 = {instancePath:instancePath+"/default",schemaPath:"#/properties/default/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
if(data.label !== undefined){
if(typeof data.label !== "string"){
const err10 = {instancePath:instancePath+"/label",schemaPath:"#/properties/label/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
if(data.description !== undefined){
if(typeof data.description !== "string"){
const err11 = {instancePath:instancePath+"/description",schemaPath:"#/properties/description/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
if(data.options !== undefined){
let data6 = data.options;
if(Array.isArray(data6)){
const len0 = data6.length;
for(let i0=0; i0<len0; i0++){
if(typeof data6[i0] !== "string"){
const err12 = {instancePath:instancePath+"/options/" + i0,schemaPath:"#/properties/options/items/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
}
}
else {
const err13 = {instancePath:instancePath+"/options",schemaPath:"#/properties/options/type",keyword:"type",params:{type: "array"},message:"must be array"};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
}
else {
const err14 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
validate26.errors = vErrors;
return errors === 0;
}

/** @type {Validator<import("./index.ts").Location>} */
export const validateLocation = validate24;

/** @type {Validator<import("./index.ts").RenderFailure>} */
export const validateRenderFailure = validate27;
const schema10 = {"$schema":"http://json-schema.org/draft-07/schema#","$id":"render-failure.schema.json","title":"RenderFailure","description":"All that `xtl render --json` prints, on standard error, when it fails.","type":"object","required":["error"],"additionalProperties":false,"properties":{"error":{"$ref":"error.schema.json"}}};

function validate27(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
/*# sourceURL="render-failure.schema.json" */;
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.error === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "error"},message:"must have required property '"+"error"+"'"};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
for(const key0 in data){
if(!(key0 === "error")){
const err1 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.error !== undefined){
if(!(validate21(data.error, {instancePath:instancePath+"/error",parentData:data,parentDataProperty:"error",rootData}))){
vErrors = vErrors === null ? validate21.errors : vErrors.concat(validate21.errors);
errors = vErrors.length;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate27.errors = vErrors;
return errors === 0;
}

/** @type {Validator<import("./index.ts").RenderResult>} */
export const validateRenderResult = validate29;
const schema11 = {"$schema":"http://json-schema.org/draft-07/schema#","$id":"render-result.schema.json","title":"RenderResult","description":"What `xtl render --json` prints on standard output when it succeeds.","type":"object","required":["files","count","warnings"],"additionalProperties":false,"properties":{"files":{"description":"The paths written, in output order.","type":"array","items":{"type":"string"}},"count":{"description":"How many workbooks were rendered.","type":"integer","minimum":0},"warnings":{"type":"array","items":{"title":"FileWarning","description":"A warning, with the output that it concerns.","type":"object","required":["file","code","message"],"additionalProperties":false,"properties":{"file":{"type":"string"},"code":{"$ref":"warning.schema.json#/definitions/WarningCode"},"message":{"type":"string"},"location":{"$ref":"location.schema.json"}}}}}};
const schema13 = {"title":"WarningCode","description":"Codes are only ever added.","type":"string","enum":["xl3w/filename/sanitized","xl3w/hyperlink/blocked","xl3w/parser/missing-column","xl3w/sheet/renamed"],"x-catalogue":{"xl3w/filename/sanitized":{"level":"core","meaning":"A file name was changed to be safe."},"xl3w/hyperlink/blocked":{"level":"extension","meaning":"A link's scheme is not allowed, so its label was written as plain text."},"xl3w/parser/missing-column":{"level":"core","meaning":"A preview met a column that the data lacks."},"xl3w/sheet/renamed":{"level":"extension","meaning":"A sheet's name clashed with another and got a numeric suffix."}}};

function validate34(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(typeof data !== "string"){
const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(!((((data === "xl3w/filename/sanitized") || (data === "xl3w/hyperlink/blocked")) || (data === "xl3w/parser/missing-column")) || (data === "xl3w/sheet/renamed"))){
const err1 = {instancePath,schemaPath:"#/enum",keyword:"enum",params:{allowedValues: schema13.enum},message:"must be equal to one of the allowed values"};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
validate34.errors = vErrors;
return errors === 0;
}


function validate29(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
/*# sourceURL="render-result.schema.json" */;
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.files === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "files"},message:"must have required property '"+"files"+"'"};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.count === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "count"},message:"must have required property '"+"count"+"'"};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.warnings === undefined){
const err2 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "warnings"},message:"must have required property '"+"warnings"+"'"};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
for(const key0 in data){
if(!(((key0 === "files") || (key0 === "count")) || (key0 === "warnings"))){
const err3 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
if(data.files !== undefined){
let data0 = data.files;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(typeof data0[i0] !== "string"){
const err4 = {instancePath:instancePath+"/files/" + i0,schemaPath:"#/properties/files/items/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
else {
const err5 = {instancePath:instancePath+"/files",schemaPath:"#/properties/files/type",keyword:"type",params:{type: "array"},message:"must be array"};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
if(data.count !== undefined){
let data2 = data.count;
if(!(((typeof data2 == "number") && (!(data2 % 1) && !isNaN(data2))) && (isFinite(data2)))){
const err6 = {instancePath:instancePath+"/count",schemaPath:"#/properties/count/type",keyword:"type",params:{type: "integer"},message:"must be integer"};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if((typeof data2 == "number") && (isFinite(data2))){
if(data2 < 0 || isNaN(data2)){
const err7 = {instancePath:instancePath+"/count",schemaPath:"#/properties/count/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
}
if(data.warnings !== undefined){
let data3 = data.warnings;
if(Array.isArray(data3)){
const len1 = data3.length;
for(let i1=0; i1<len1; i1++){
let data4 = data3[i1];
if(data4 && typeof data4 == "object" && !Array.isArray(data4)){
if(data4.file === undefined){
const err8 = {instancePath:instancePath+"/warnings/" + i1,schemaPath:"#/properties/warnings/items/required",keyword:"required",params:{missingProperty: "file"},message:"must have required property '"+"file"+"'"};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(data4.code === undefined){
const err9 = {instancePath:instancePath+"/warnings/" + i1,schemaPath:"#/properties/warnings/items/required",keyword:"required",params:{missingProperty: "code"},message:"must have required property '"+"code"+"'"};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
if(data4.message === undefined){
const err10 = {instancePath:instancePath+"/warnings/" + i1,schemaPath:"#/properties/warnings/items/required",keyword:"required",params:{missingProperty: "message"},message:"must have required property '"+"message"+"'"};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
for(const key1 in data4){
if(!((((key1 === "file") || (key1 === "code")) || (key1 === "message")) || (key1 === "location"))){
const err11 = {instancePath:instancePath+"/warnings/" + i1,schemaPath:"#/properties/warnings/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},message:"must NOT have additional properties"};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
if(data4.file !== undefined){
if(typeof data4.file !== "string"){
const err12 = {instancePath:instancePath+"/warnings/" + i1+"/file",schemaPath:"#/properties/warnings/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
}
if(data4.code !== undefined){
if(!(validate34(data4.code, {instancePath:instancePath+"/warnings/" + i1+"/code",parentData:data4,parentDataProperty:"code",rootData}))){
vErrors = vErrors === null ? validate34.errors : vErrors.concat(validate34.errors);
errors = vErrors.length;
}
}
if(data4.message !== undefined){
if(typeof data4.message !== "string"){
const err13 = {instancePath:instancePath+"/warnings/" + i1+"/message",schemaPath:"#/properties/warnings/items/properties/message/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
if(data4.location !== undefined){
if(!(validate24(data4.location, {instancePath:instancePath+"/warnings/" + i1+"/location",parentData:data4,parentDataProperty:"location",rootData}))){
vErrors = vErrors === null ? validate24.errors : vErrors.concat(validate24.errors);
errors = vErrors.length;
}
}
}
else {
const err14 = {instancePath:instancePath+"/warnings/" + i1,schemaPath:"#/properties/warnings/items/type",keyword:"type",params:{type: "object"},message:"must be object"};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
}
}
else {
const err15 = {instancePath:instancePath+"/warnings",schemaPath:"#/properties/warnings/type",keyword:"type",params:{type: "array"},message:"must be array"};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
}
}
else {
const err16 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
validate29.errors = vErrors;
return errors === 0;
}

/** @type {Validator<import("./index.ts").SourceJson>} */
export const validateSourceJson = validate37;
const schema15 = {"$schema":"http://json-schema.org/draft-07/schema#","$id":"source-json.schema.json","title":"SourceJson","description":"Data as JSON, in place of a data workbook. It holds every source that the template declares and no other.","type":"object","required":["version","sources"],"additionalProperties":false,"properties":{"version":{"title":"SourceJsonVersion","type":"string","enum":["xl3-source-json/0.1"]},"sources":{"description":"The tables by source name.","type":"object","required":["default"],"additionalProperties":{"$ref":"#/definitions/SourceTable"}}},"definitions":{"SourceTable":{"title":"SourceTable","description":"One source. Each row is as long as the headers.","type":"object","required":["headers","rows"],"additionalProperties":false,"properties":{"headers":{"type":"array","minItems":1,"uniqueItems":true,"items":{"type":"string","pattern":"\\S"}},"rows":{"type":"array","items":{"type":"array","items":{"$ref":"#/definitions/SourceValue"}}}}},"SourceValue":{"title":"SourceValue","description":"One field of a record. Null is empty.","anyOf":[{"type":"null"},{"type":"string"},{"type":"number"},{"type":"boolean"},{"$ref":"#/definitions/TaggedValue"}]},"TaggedValue":{"title":"TaggedValue","description":"A date in UTC, as YYYY-MM-DD or YYYY-MM-DDTHH:mm:ss, or an Excel error such as #N/A, which is empty.","type":"object","required":["type","value"],"additionalProperties":false,"properties":{"type":{"title":"ValueTag","type":"string","enum":["date","error"]},"value":{"type":"string"}},"if":{"properties":{"type":{"const":"date"}}},"then":{"properties":{"value":{"pattern":"^\\d{4}-\\d{2}-\\d{2}(T\\d{2}:\\d{2}:\\d{2})?$"}}}}}};
const schema16 = {"title":"SourceTable","description":"One source. Each row is as long as the headers.","type":"object","required":["headers","rows"],"additionalProperties":false,"properties":{"headers":{"type":"array","minItems":1,"uniqueItems":true,"items":{"type":"string","pattern":"\\S"}},"rows":{"type":"array","items":{"type":"array","items":{"$ref":"#/definitions/SourceValue"}}}}};
const pattern1 = new RegExp("\\S", "u");
const schema17 = {"title":"SourceValue","description":"One field of a record. Null is empty.","anyOf":[{"type":"null"},{"type":"string"},{"type":"number"},{"type":"boolean"},{"$ref":"#/definitions/TaggedValue"}]};
const schema18 = {"title":"TaggedValue","description":"A date in UTC, as YYYY-MM-DD or YYYY-MM-DDTHH:mm:ss, or an Excel error such as #N/A, which is empty.","type":"object","required":["type","value"],"additionalProperties":false,"properties":{"type":{"title":"ValueTag","type":"string","enum":["date","error"]},"value":{"type":"string"}},"if":{"properties":{"type":{"const":"date"}}},"then":{"properties":{"value":{"pattern":"^\\d{4}-\\d{2}-\\d{2}(T\\d{2}:\\d{2}:\\d{2})?$"}}}};
const pattern2 = new RegExp("^\\d{4}-\\d{2}-\\d{2}(T\\d{2}:\\d{2}:\\d{2})?$", "u");

function validate40(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
const _errs1 = errors;
let valid0 = true;
const _errs2 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.type !== undefined){
if("date" !== data.type){
const err0 = {};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
}
var _valid0 = _errs2 === errors;
errors = _errs1;
if(vErrors !== null){
if(_errs1){
vErrors.length = _errs1;
}
else {
vErrors = null;
}
}
if(_valid0){
const _errs4 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.value !== undefined){
let data1 = data.value;
if(typeof data1 === "string"){
if(!pattern2.test(data1)){
const err1 = {instancePath:instancePath+"/value",schemaPath:"#/then/properties/value/pattern",keyword:"pattern",params:{pattern: "^\\d{4}-\\d{2}-\\d{2}(T\\d{2}:\\d{2}:\\d{2})?$"},message:"must match pattern \""+"^\\d{4}-\\d{2}-\\d{2}(T\\d{2}:\\d{2}:\\d{2})?$"+"\""};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
}
var _valid0 = _errs4 === errors;
valid0 = _valid0;
}
if(!valid0){
const err2 = {instancePath,schemaPath:"#/if",keyword:"if",params:{failingKeyword: "then"},message:"must match \"then\" schema"};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.type === undefined){
const err3 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "type"},message:"must have required property '"+"type"+"'"};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data.value === undefined){
const err4 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "value"},message:"must have required property '"+"value"+"'"};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
for(const key0 in data){
if(!((key0 === "type") || (key0 === "value"))){
const err5 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
if(data.type !== undefined){
let data2 = data.type;
if(typeof data2 !== "string"){
const err6 = {instancePath:instancePath+"/type",schemaPath:"#/properties/type/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(!((data2 === "date") || (data2 === "error"))){
const err7 = {instancePath:instancePath+"/type",schemaPath:"#/properties/type/enum",keyword:"enum",params:{allowedValues: schema18.properties.type.enum},message:"must be equal to one of the allowed values"};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
if(data.value !== undefined){
if(typeof data.value !== "string"){
const err8 = {instancePath:instancePath+"/value",schemaPath:"#/properties/value/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
}
else {
const err9 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
validate40.errors = vErrors;
return errors === 0;
}


function validate39(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
const _errs0 = errors;
let valid0 = false;
const _errs1 = errors;
if(data !== null){
const err0 = {instancePath,schemaPath:"#/anyOf/0/type",keyword:"type",params:{type: "null"},message:"must be null"};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
var _valid0 = _errs1 === errors;
valid0 = valid0 || _valid0;
if(!valid0){
const _errs3 = errors;
if(typeof data !== "string"){
const err1 = {instancePath,schemaPath:"#/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
var _valid0 = _errs3 === errors;
valid0 = valid0 || _valid0;
if(!valid0){
const _errs5 = errors;
if(!((typeof data == "number") && (isFinite(data)))){
const err2 = {instancePath,schemaPath:"#/anyOf/2/type",keyword:"type",params:{type: "number"},message:"must be number"};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
var _valid0 = _errs5 === errors;
valid0 = valid0 || _valid0;
if(!valid0){
const _errs7 = errors;
if(typeof data !== "boolean"){
const err3 = {instancePath,schemaPath:"#/anyOf/3/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
var _valid0 = _errs7 === errors;
valid0 = valid0 || _valid0;
if(!valid0){
const _errs9 = errors;
if(!(validate40(data, {instancePath,parentData,parentDataProperty,rootData}))){
vErrors = vErrors === null ? validate40.errors : vErrors.concat(validate40.errors);
errors = vErrors.length;
}
var _valid0 = _errs9 === errors;
valid0 = valid0 || _valid0;
}
}
}
}
if(!valid0){
const err4 = {instancePath,schemaPath:"#/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
else {
errors = _errs0;
if(vErrors !== null){
if(_errs0){
vErrors.length = _errs0;
}
else {
vErrors = null;
}
}
}
validate39.errors = vErrors;
return errors === 0;
}


function validate38(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.headers === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "headers"},message:"must have required property '"+"headers"+"'"};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.rows === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "rows"},message:"must have required property '"+"rows"+"'"};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
for(const key0 in data){
if(!((key0 === "headers") || (key0 === "rows"))){
const err2 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
if(data.headers !== undefined){
let data0 = data.headers;
if(Array.isArray(data0)){
if(data0.length < 1){
const err3 = {instancePath:instancePath+"/headers",schemaPath:"#/properties/headers/minItems",keyword:"minItems",params:{limit: 1},message:"must NOT have fewer than 1 items"};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
let data1 = data0[i0];
if(typeof data1 === "string"){
if(!pattern1.test(data1)){
const err4 = {instancePath:instancePath+"/headers/" + i0,schemaPath:"#/properties/headers/items/pattern",keyword:"pattern",params:{pattern: "\\S"},message:"must match pattern \""+"\\S"+"\""};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
else {
const err5 = {instancePath:instancePath+"/headers/" + i0,schemaPath:"#/properties/headers/items/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
let i1 = data0.length;
let j0;
if(i1 > 1){
const indices0 = {};
for(;i1--;){
let item0 = data0[i1];
if(typeof item0 !== "string"){
continue;
}
if(typeof indices0[item0] == "number"){
j0 = indices0[item0];
const err6 = {instancePath:instancePath+"/headers",schemaPath:"#/properties/headers/uniqueItems",keyword:"uniqueItems",params:{i: i1, j: j0},message:"must NOT have duplicate items (items ## "+j0+" and "+i1+" are identical)"};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
break;
}
indices0[item0] = i1;
}
}
}
else {
const err7 = {instancePath:instancePath+"/headers",schemaPath:"#/properties/headers/type",keyword:"type",params:{type: "array"},message:"must be array"};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
if(data.rows !== undefined){
let data2 = data.rows;
if(Array.isArray(data2)){
const len1 = data2.length;
for(let i2=0; i2<len1; i2++){
let data3 = data2[i2];
if(Array.isArray(data3)){
const len2 = data3.length;
for(let i3=0; i3<len2; i3++){
if(!(validate39(data3[i3], {instancePath:instancePath+"/rows/" + i2+"/" + i3,parentData:data3,parentDataProperty:i3,rootData}))){
vErrors = vErrors === null ? validate39.errors : vErrors.concat(validate39.errors);
errors = vErrors.length;
}
}
}
else {
const err8 = {instancePath:instancePath+"/rows/" + i2,schemaPath:"#/properties/rows/items/type",keyword:"type",params:{type: "array"},message:"must be array"};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
}
else {
const err9 = {instancePath:instancePath+"/rows",schemaPath:"#/properties/rows/type",keyword:"type",params:{type: "array"},message:"must be array"};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
}
else {
const err10 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
validate38.errors = vErrors;
return errors === 0;
}


function validate37(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
/*# sourceURL="source-json.schema.json" */;
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.version === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "version"},message:"must have required property '"+"version"+"'"};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.sources === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "sources"},message:"must have required property '"+"sources"+"'"};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
for(const key0 in data){
if(!((key0 === "version") || (key0 === "sources"))){
const err2 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
if(data.version !== undefined){
let data0 = data.version;
if(typeof data0 !== "string"){
const err3 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(data0 === "xl3-source-json/0.1")){
const err4 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/enum",keyword:"enum",params:{allowedValues: schema15.properties.version.enum},message:"must be equal to one of the allowed values"};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
if(data.sources !== undefined){
let data1 = data.sources;
if(data1 && typeof data1 == "object" && !Array.isArray(data1)){
if(data1.default === undefined){
const err5 = {instancePath:instancePath+"/sources",schemaPath:"#/properties/sources/required",keyword:"required",params:{missingProperty: "default"},message:"must have required property '"+"default"+"'"};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
for(const key1 in data1){
if(!(validate38(data1[key1], {instancePath:instancePath+"/sources/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),parentData:data1,parentDataProperty:key1,rootData}))){
vErrors = vErrors === null ? validate38.errors : vErrors.concat(validate38.errors);
errors = vErrors.length;
}
}
}
else {
const err6 = {instancePath:instancePath+"/sources",schemaPath:"#/properties/sources/type",keyword:"type",params:{type: "object"},message:"must be object"};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
}
else {
const err7 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
validate37.errors = vErrors;
return errors === 0;
}

/** @type {Validator<import("./index.ts").Warning>} */
export const validateWarning = validate30;
const schema12 = {"$schema":"http://json-schema.org/draft-07/schema#","$id":"warning.schema.json","title":"Warning","description":"Something that a conversion changed or could not check.","type":"object","required":["code","message"],"properties":{"code":{"$ref":"#/definitions/WarningCode"},"message":{"type":"string"},"location":{"$ref":"location.schema.json"}},"additionalProperties":false,"definitions":{"WarningCode":{"title":"WarningCode","description":"Codes are only ever added.","type":"string","enum":["xl3w/filename/sanitized","xl3w/hyperlink/blocked","xl3w/parser/missing-column","xl3w/sheet/renamed"],"x-catalogue":{"xl3w/filename/sanitized":{"level":"core","meaning":"A file name was changed to be safe."},"xl3w/hyperlink/blocked":{"level":"extension","meaning":"A link's scheme is not allowed, so its label was written as plain text."},"xl3w/parser/missing-column":{"level":"core","meaning":"A preview met a column that the data lacks."},"xl3w/sheet/renamed":{"level":"extension","meaning":"A sheet's name clashed with another and got a numeric suffix."}}}}};

function validate31(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(typeof data !== "string"){
const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(!((((data === "xl3w/filename/sanitized") || (data === "xl3w/hyperlink/blocked")) || (data === "xl3w/parser/missing-column")) || (data === "xl3w/sheet/renamed"))){
const err1 = {instancePath,schemaPath:"#/enum",keyword:"enum",params:{allowedValues: schema13.enum},message:"must be equal to one of the allowed values"};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
validate31.errors = vErrors;
return errors === 0;
}


function validate30(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
/*# sourceURL="warning.schema.json" */;
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.code === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "code"},message:"must have required property '"+"code"+"'"};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.message === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "message"},message:"must have required property '"+"message"+"'"};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
for(const key0 in data){
if(!(((key0 === "code") || (key0 === "message")) || (key0 === "location"))){
const err2 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
if(data.code !== undefined){
if(!(validate31(data.code, {instancePath:instancePath+"/code",parentData:data,parentDataProperty:"code",rootData}))){
vErrors = vErrors === null ? validate31.errors : vErrors.concat(validate31.errors);
errors = vErrors.length;
}
}
if(data.message !== undefined){
if(typeof data.message !== "string"){
const err3 = {instancePath:instancePath+"/message",schemaPath:"#/properties/message/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
if(data.location !== undefined){
if(!(validate24(data.location, {instancePath:instancePath+"/location",parentData:data,parentDataProperty:"location",rootData}))){
vErrors = vErrors === null ? validate24.errors : vErrors.concat(validate24.errors);
errors = vErrors.length;
}
}
}
else {
const err4 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
validate30.errors = vErrors;
return errors === 0;
}
