" OnTule. Of two matches that start at the same place, the later wins.
if exists('b:current_syntax')
  finish
endif

syntax case ignore
syntax sync minlines=200

let s:letter = '[^[:space:]()";''`,|\\]'
let s:rest = '\%(' . s:letter . '\|\\.\||[^|]*|\)'
let s:end = s:letter . '\@!'
let s:head = '\%((\s*\)\@20<='

function! s:match(group, pattern) abort
  execute 'syntax match' a:group '~' . a:pattern . '~'
endfunction

function! s:after_bracket(group, words) abort
  call s:match(a:group, s:head . '\%(' . join(split(a:words), '\|') . '\)' . s:end)
endfunction

call s:match('ontuleName', s:rest . '\+')
call s:match('ontuleIndividual', '[£§]' . s:rest . '*')
call s:match('ontuleConcept', '\%(££\|[$]\)' . s:rest . '*')
call s:match('ontuleRelation', '&' . s:rest . '*')
call s:match('ontuleNumber', '[+-]\=\%(\d\+/\d\+\|\%(\d\+\.\=\d*\|\.\d\+\)\%(e[+-]\=\d\+\)\=\)' . s:end)
call s:match('ontuleNumber', '\%((funct\s\+\%([1nm]\s\+\)\=\)\@20<=[nm]' . s:end)
call s:after_bracket('ontuleStatement', 'defconcept subclass-of instance part-of relation rel-restr inverse')
call s:after_bracket('ontuleStatement', 'relinstance relconstr disjoint-sets\= disjoint-concepts')
call s:after_bracket('ontuleClause', 'domain range restricts funct expands-as union one-of refconc constrdef')

syntax match ontuleDelimiter /[()'`,]/
syntax region ontuleString start=/"/ skip=/\\./ end=/"/
syntax match ontuleComment /;.*/ contains=ontuleDirective,@Spell
syntax region ontuleBlockComment start=/#|/ end=/|#/ contains=ontuleBlockComment,ontuleDirective,@Spell
syntax match ontuleDirective /ontolens:\s*ignore\%(-file\)\=\%(\s*\[[^]]*\]\)\=/ contained

highlight default link ontuleConcept OntolensConcept
highlight default link ontuleIndividual OntolensIndividual
highlight default link ontuleRelation OntolensRelation
highlight default link ontuleStatement Statement
highlight default link ontuleClause Keyword
highlight default link ontuleNumber Number
highlight default link ontuleString String
highlight default link ontuleDelimiter Delimiter
highlight default link ontuleComment Comment
highlight default link ontuleBlockComment Comment
highlight default link ontuleDirective SpecialComment

let b:current_syntax = 'ontule'
