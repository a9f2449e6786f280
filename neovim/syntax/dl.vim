" The description logic. A name's place says what it is: after ALL, SOME, FILLS or a count comes a role.
if exists('b:current_syntax')
  finish
endif

syntax case ignore
syntax sync minlines=50

let s:letter = '\%([^][:space:]()[,;:"=|⊑⊆≐≡→⊨⊭</.-]\|->\@!\|<=\@!\|//\@!\|\.\w\@=\|\d\@1<=[,:]\d\@=\)'
let s:name = '#\@!' . s:letter . '\+'
let s:end = '[^][:space:]()[,;:"]\@!'

function! s:match(group, pattern, ...) abort
  execute 'syntax match' a:group '~' . a:pattern . '~' join(a:000)
endfunction

call s:match('dlConcept', s:name)
call s:match('dlIndividual', s:name . '\ze\s*\%(→\|->\)')
call s:match('dlKeyword', 'kb\ze\s*\%(⊨\|⊭\||/\==\)')
call s:match('dlKeyword', '\%(\[\s*\)\@20<=\%(and\|or\|not\)' . s:end)
call s:match('dlKeyword', '\%(\[\s*\)\@20<=\%(all\|some\)' . s:end, 'nextgroup=dlRole skipwhite skipempty')
call s:match('dlKeyword', '\%(\[\s*\)\@20<=\%(exists\|at-most\)' . s:end, 'nextgroup=dlCount skipwhite skipempty')
call s:match('dlKeyword', '\%(\[\s*\)\@20<=fills' . s:end, 'nextgroup=dlFilledRole skipwhite skipempty')
call s:match('dlKeyword', '\%(\[\s*\)\@20<=one-of' . s:end, 'nextgroup=dlMember,dlQuotedMember skipwhite skipempty')
call s:match('dlMember', s:name, 'contained nextgroup=dlMember,dlQuotedMember skipwhite skipempty')
call s:match('dlQuotedMember', '"\%([^"\\]\|\\.\)*"', 'contained nextgroup=dlMember,dlQuotedMember skipwhite skipempty')
call s:match('dlCount', '\d\+', 'contained nextgroup=dlRole skipwhite skipempty')
call s:match('dlRole', ':\=' . s:name, 'contained')
call s:match('dlFilledRole', ':\=' . s:name, 'contained nextgroup=dlFiller skipwhite skipempty')
call s:match('dlFiller', s:name, 'contained')

syntax match dlOperator /[⊑⊆≐≡→=]\|<=\|->/
syntax match dlTurnstile /⊨\%u0338\|[⊨⊭]\||\/\==/
syntax match dlDelimiter /[][()]/
syntax region dlString start=/"/ skip=/\\./ end=/"\|$/
syntax match dlComment /\%(;\|#\|\/\/\).*/ contains=dlDirective,@Spell
syntax match dlDirective /ontolens:\s*ignore\%(-file\)\=\%(\s*\[[^]]*\]\)\=/ contained

highlight default link dlConcept OntolensConcept
highlight default link dlIndividual OntolensIndividual
highlight default link dlFiller OntolensIndividual
highlight default link dlMember OntolensIndividual
highlight default link dlQuotedMember String
highlight default link dlRole OntolensRelation
highlight default link dlFilledRole OntolensRelation
highlight default link dlKeyword Keyword
highlight default link dlTurnstile Keyword
highlight default link dlOperator Operator
highlight default link dlCount Number
highlight default link dlString String
highlight default link dlDelimiter Delimiter
highlight default link dlComment Comment
highlight default link dlDirective SpecialComment

let b:current_syntax = 'dl'
