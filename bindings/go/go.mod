// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.

module xtlkit

go 1.19
