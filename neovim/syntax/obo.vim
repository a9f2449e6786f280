" OBO. A line is a tag and its value, and the tag says whether the value is prose.
if exists('b:current_syntax')
  finish
endif

syntax case match
syntax sync maxlines=1

syntax match oboStanza /^\s*\[[^]]*\]/
syntax match oboTag /^\s*[^[:space:]:![]\+:/ nextgroup=oboValue
syntax match oboTag /^\s*\%(name\|comment\|remark\|created_by\|creation_date\|date\|saved-by\|auto-generated-by\|format-version\|data-version\|owl-axioms\):/ nextgroup=oboText
syntax match oboText /.\+/ contained contains=oboQualifiers,oboComment,@Spell
syntax match oboValue /.\+/ contained contains=oboWord,oboId,oboConstant,oboString,oboQualifiers,oboComment
syntax match oboWord /\%([^][:space:],"\\[]\|\\.\)\+/ contained
syntax match oboId /[^][:space:],"\\:[]\+:\%([^][:space:],"\\[]\|\\.\)*/ contained
syntax match oboConstant /\%(EXACT\|BROAD\|NARROW\|RELATED\|true\|false\)\S\@!/ contained
syntax region oboString start=/"/ skip=/\\./ end=/"\|$/ contained contains=@Spell
syntax region oboQualifiers start=/\s\@1<={\ze[^[:space:]=}]\+=/ end=/}\|$/ contained contains=oboString
syntax match oboComment /\S\@1<!!.*/ contains=oboDirective
syntax match oboDirective /ontolens:\s*ignore\%(-file\)\=\%(\s*\[[^]]*\]\)\=/ contained

highlight default link oboStanza Title
highlight default link oboTag Keyword
highlight default link oboText String
highlight default link oboWord OntolensRelation
highlight default link oboId OntolensConcept
highlight default link oboConstant Constant
highlight default link oboString String
highlight default link oboQualifiers Special
highlight default link oboComment Comment
highlight default link oboDirective SpecialComment

let b:current_syntax = 'obo'
