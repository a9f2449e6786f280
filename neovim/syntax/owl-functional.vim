" OWL's functional syntax. A word before a bracket is a keyword.
if exists('b:current_syntax')
  finish
endif

syntax case match
" A string may span lines, but a line that looks like a whole axiom is hardly ever inside one.
syntax sync match ofnSync grouphere NONE /^\u\a\+(.*)$/
syntax sync maxlines=500

syntax match ofnNumber /\d\+/
syntax match ofnName /[^[:space:]()<>"=^#:]*:[^[:space:]()<>"=^#]*/
syntax match ofnBlank /_:[^[:space:]()<>"=^#]\+/
syntax match ofnKeyword /\u\a*\ze\s*(/
syntax match ofnIri /<[^<>[:space:]"]*>/
syntax match ofnOperator /\^\^\|=/
syntax match ofnDelimiter /[()]/
syntax region ofnString start=/"/ skip=/\\./ end=/"/ contains=@Spell nextgroup=ofnLanguage
syntax match ofnLanguage /@\a[[:alnum:]-]*/ contained
syntax match ofnComment /#.*/ contains=ofnDirective
syntax match ofnDirective /ontolens:\s*ignore\%(-file\)\=\%(\s*\[[^]]*\]\)\=/ contained

highlight default link ofnNumber Number
highlight default link ofnName OntolensConcept
highlight default link ofnIri OntolensConcept
highlight default link ofnBlank OntolensVariable
highlight default link ofnKeyword Keyword
highlight default link ofnOperator Operator
highlight default link ofnDelimiter Delimiter
highlight default link ofnString String
highlight default link ofnLanguage Special
highlight default link ofnComment Comment
highlight default link ofnDirective SpecialComment

let b:current_syntax = 'owl-functional'
