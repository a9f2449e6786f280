" Turtle and N-Triples. Of the matches that start at one place, the later wins.
if exists('b:current_syntax')
  finish
endif

syntax case match
syntax iskeyword @,48-57,_,192-255,-,:
" Long strings end as they start, so look back for a line that gives a type.
syntax sync match turtleSync grouphere NONE /^\S*\s\+\%(a\|rdf:type\)\s\+[^[:space:]"']\+\s*[;,.]\s*$/
syntax sync maxlines=500

let s:local = '\%(\k\|%\|\\.\|\.\+\k\@=\)'
syntax match turtleDelimiter /[][(),;.]/
syntax match turtleNumber /[+-]\=\%(\d\+\%(\.\d\+\)\=\|\.\d\+\)\%([eE][+-]\=\d\+\)\=/
execute 'syntax match turtleName /\%(\K\%(\k\|\.\)*\)\=:' . s:local . '*/'
execute 'syntax match turtleVocabulary /\%(rdfs\=\|owl\|xsd\):' . s:local . '\+/'
execute 'syntax match turtleBlank /_:' . s:local . '\+/'
syntax match turtleIri /<[^<>[:space:]"]*>/
syntax match turtleOperator /\^\^/
syntax match turtleKeyword /@\%(prefix\|base\)\>\|\c\<\%(prefix\|base\)\>/
syntax keyword turtleKeyword a
syntax keyword turtleBoolean true false
syntax region turtleString start=/\z(["']\)/ skip=/\\./ end=/\z1\|$/ contains=@Spell nextgroup=turtleLanguage
syntax region turtleString start=/\z("""\|'''\)/ skip=/\\./ end=/\z1/ contains=@Spell nextgroup=turtleLanguage
syntax match turtleLanguage /@\a[[:alnum:]-]*/ contained
syntax match turtleComment /#.*/ contains=turtleDirective
syntax match turtleDirective /ontolens:\s*ignore\%(-file\)\=\%(\s*\[[^]]*\]\)\=/ contained

highlight default link turtleDelimiter Delimiter
highlight default link turtleNumber Number
highlight default link turtleName OntolensConcept
highlight default link turtleIri OntolensConcept
highlight default link turtleVocabulary Keyword
highlight default link turtleBlank OntolensVariable
highlight default link turtleOperator Operator
highlight default link turtleKeyword Keyword
highlight default link turtleBoolean Boolean
highlight default link turtleString String
highlight default link turtleLanguage Special
highlight default link turtleComment Comment
highlight default link turtleDirective SpecialComment

let b:current_syntax = 'turtle'
