" Etalog. A capital starts a class or an individual, and a small letter a relation.
if exists('b:current_syntax')
  finish
endif

syntax case match
syntax iskeyword @,48-57,_,192-255

syntax match etalogRelation /\k\+\%(-\+\k\+\)*/
syntax match etalogClass /[[:upper:]]\k*\%(-\+\k\+\)*/
syntax match etalogVariable /?\k\+\%(-\+\k\+\)*/
syntax match etalogNumbered /#\d\+/
syntax match etalogNumber /-\=\d\+\%(\.\d\+\)\=\k\@!/
syntax match etalogKeyword /\%(Rule\|Query\)\ze\%(\s\+[^[:space:]:(),.\/]\+\)\=\s*:/ nextgroup=etalogTitle skipwhite
syntax match etalogTitle /[^[:space:]:(),.\/]\+/ contained
syntax match etalogOperator /->\|=/
syntax match etalogDelimiter /[(),.:]/
syntax region etalogString start=/"/ skip=/\\./ end=/"\|$/
syntax match etalogComment /\/\/.*/ contains=etalogDirective,@Spell
syntax match etalogDirective /ontolens:\s*ignore\%(-file\)\=\%(\s*\[[^]]*\]\)\=/ contained

highlight default link etalogClass OntolensConcept
highlight default link etalogRelation OntolensRelation
highlight default link etalogVariable OntolensVariable
highlight default link etalogNumbered OntolensVariable
highlight default link etalogKeyword Keyword
highlight default link etalogTitle Title
highlight default link etalogOperator Operator
highlight default link etalogNumber Number
highlight default link etalogString String
highlight default link etalogDelimiter Delimiter
highlight default link etalogComment Comment
highlight default link etalogDirective SpecialComment

let b:current_syntax = 'etalog'
