" A report, which mixes prose with all four notations. Only what cannot be prose is coloured.
if exists('b:current_syntax')
  finish
endif

syntax match ontolensReportIndividual /[£§][^][:space:](),{}[]\+/
syntax match ontolensReportConcept /\%(££\|[$]\)[^][:space:](),{}[]\+/
syntax match ontolensReportRelation /\S\@1<![&:][^][:space:](),{}[]\+/
syntax match ontolensReportVariable /?\k\+/
syntax match ontolensReportKeyword /\[\@1<=\%(AND\|ALL\|EXISTS\|FILLS\)\>/
syntax match ontolensReportOperator /[⊑≐→]/
syntax match ontolensReportRemark /(\%(inferred\|see above\))$/
syntax region ontolensReportString start=/"/ skip=/\\./ end=/"/ oneline

highlight default link ontolensReportIndividual OntolensIndividual
highlight default link ontolensReportConcept OntolensConcept
highlight default link ontolensReportRelation OntolensRelation
highlight default link ontolensReportVariable OntolensVariable
highlight default link ontolensReportKeyword Keyword
highlight default link ontolensReportOperator Operator
highlight default link ontolensReportRemark Comment
highlight default link ontolensReportString String

let b:current_syntax = 'ontolens'
