" Partitioned networks. After a statement's first node, labels and nodes take turns.
if exists('b:current_syntax')
  finish
endif

syntax case match
syntax sync minlines=100

let s:letter = '\%([^][:space:]{},.:"?/()[;]\|\d\@1<=\.\d\@=\)'
let s:name = s:letter . '\+'
let s:end = s:letter . '\@!'
let s:string = '"\%([^"\\]\|\\.\)*"\='

function! s:match(group, pattern, ...) abort
  execute 'syntax match' a:group '~' . a:pattern . '~' join(a:000)
endfunction

" A comment may stand between any two words, so each turn has its own, which keeps the place.
let s:then_label = 'nextgroup=pnetLabel,pnetCommentBeforeLabel skipwhite skipempty'
let s:then_target = 'nextgroup=pnetNode,pnetString,pnetCommentBeforeTarget skipwhite skipempty'
let s:in_comment = 'contains=pnetDirective,@Spell'

call s:match('pnetNode', s:name . '\%(::' . s:name . '\)\=', 'contains=pnetQualifier', s:then_label)
call s:match('pnetString', s:string, s:then_label)
call s:match('pnetLabel', s:name, 'contained', s:then_target)
call s:match('pnetQualifier', s:name . '::', 'contained')
call s:match('pnetDeclared', s:name, 'contained')
call s:match('pnetSpace', s:name, 'contained')
call s:match('pnetKeyword', 'below' . s:end, 'contained')
call s:match('pnetComment', '//.*', s:in_comment)
call s:match('pnetCommentBeforeLabel', '//.*', 'contained', s:in_comment, s:then_label)
call s:match('pnetCommentBeforeTarget', '//.*', 'contained', s:in_comment, s:then_target)
syntax match pnetDelimiter /[{},.]/
syntax match pnetComma /,/ contained
syntax match pnetDirective /ontolens:\s*ignore\%(-file\)\=\%(\s*\[[^]]*\]\)\=/ contained

function! s:statement(group, keyword, end, contents) abort
  execute 'syntax region' a:group 'matchgroup=pnetKeyword start=~\%(\%(^\|[{}.]\)\s*\)\@80<=' . a:keyword . s:end . '~'
        \ 'matchgroup=pnetDelimiter end=~' . a:end . '~ contains=pnetComment,' . a:contents
endfunction

call s:statement('pnetNodes', 'node', '[.}]', 'pnetDeclared,pnetComma')
call s:statement('pnetOpening', 'space', '[{.]', 'pnetSpace,pnetKeyword,pnetComma')

highlight default link pnetNode OntolensIndividual
highlight default link pnetDeclared OntolensIndividual
highlight default link pnetLabel OntolensRelation
highlight default link pnetSpace OntolensSpace
highlight default link pnetQualifier OntolensSpace
highlight default link pnetKeyword Keyword
highlight default link pnetString String
highlight default link pnetDelimiter Delimiter
highlight default link pnetComma Delimiter
highlight default link pnetComment Comment
highlight default link pnetCommentBeforeLabel Comment
highlight default link pnetCommentBeforeTarget Comment
highlight default link pnetDirective SpecialComment

let b:current_syntax = 'pnet'
