local t = require('helpers')

vim.lsp.enable('ontolens', false)

local function edit(name, lines)
  vim.cmd.edit({ name, bang = true })
  vim.api.nvim_buf_set_lines(0, 0, -1, false, lines)
end

--- Each key is text, and its first character must have the value as its syntax group.
local function has_groups(groups)
  for text, group in pairs(groups) do
    t.go_to(text)
    t.equal({ text, vim.fn.synIDattr(vim.fn.synID(vim.fn.line('.'), vim.fn.col('.'), 1), 'name') }, { text, group })
  end
end

local function has_word(word)
  t.go_to(word)
  t.equal(vim.fn.expand('<cword>'), word)
end

local function comments_with(leader)
  t.press('Ggcc')
  assert(vim.startswith(vim.api.nvim_get_current_line(), leader .. ' '), vim.api.nvim_get_current_line())
end

edit('a.ontule', {
  '#| outer #| inner |# still |# ; ontolens: ignore[undefined-name]',
  '(SUBCLASS-OF ££dimmer-lamp $string) (instance £lamp-2 range)',
  '(relation &watts (domain ££a) (funct N 1)) (relinstance &w &watts £b 4.5 "a ; b")',
})
has_groups({
  still = 'ontuleBlockComment',
  ['ontolens:'] = 'ontuleDirective',
  SUBCLASS = 'ontuleStatement',
  ['££dimmer'] = 'ontuleConcept',
  ['$string'] = 'ontuleConcept',
  ['£lamp'] = 'ontuleIndividual',
  ['2 range'] = 'ontuleIndividual',
  range = 'ontuleName',
  ['&watts'] = 'ontuleRelation',
  domain = 'ontuleClause',
  ['N 1'] = 'ontuleNumber',
  ['4.5'] = 'ontuleNumber',
  ['; b'] = 'ontuleString',
})
has_word('££dimmer-lamp')
comments_with(';')

edit('a.dl', {
  '(B-SchoolGrad ≐ [AND All [EXISTS 2 :Pet] [all Child Cat] [FILLS :Wage $24.00/hour]]) // why',
  'KB |/= (noor->Owner) # remark',
})
has_groups({
  School = 'dlConcept',
  ['≐'] = 'dlOperator',
  AND = 'dlKeyword',
  All = 'dlConcept',
  ['2 '] = 'dlCount',
  [':Pet'] = 'dlRole',
  Child = 'dlRole',
  Cat = 'dlConcept',
  hour = 'dlFiller',
  why = 'dlComment',
  KB = 'dlKeyword',
  ['|/='] = 'dlTurnstile',
  noor = 'dlIndividual',
  ['->'] = 'dlOperator',
  remark = 'dlComment',
})
has_word('B-SchoolGrad')
comments_with(';')

edit('a.etalog', { 'Rule Kick: Pass ?pass hasAgent (Élève #1 hasName "a // b")->', '?pass has-length 4.5. // why' })
has_groups({
  Rule = 'etalogKeyword',
  Kick = 'etalogTitle',
  Pass = 'etalogClass',
  ['Élève'] = 'etalogClass',
  ['?pass'] = 'etalogVariable',
  Agent = 'etalogRelation',
  ['#1'] = 'etalogNumbered',
  ['// b'] = 'etalogString',
  ['->'] = 'etalogOperator',
  ['4.5'] = 'etalogNumber',
  why = 'etalogComment',
})
has_word('has-length')
comments_with('//')

edit('a.pnet', {
  'node Polly, <live-on>.',
  'space SHIP below SEA { node k.',
  '  k keeper S1::Marlow // why',
  '    name "Kay" weight 1.5 node other.',
  '}',
  'first e SET.',
})
has_groups({
  ['node Polly'] = 'pnetKeyword',
  Polly = 'pnetDeclared',
  space = 'pnetKeyword',
  SHIP = 'pnetSpace',
  below = 'pnetKeyword',
  ['node k'] = 'pnetKeyword',
  keeper = 'pnetLabel',
  S1 = 'pnetQualifier',
  Marlow = 'pnetNode',
  why = 'pnetCommentBeforeLabel',
  name = 'pnetLabel',
  Kay = 'pnetString',
  weight = 'pnetLabel',
  ['5 node'] = 'pnetNode',
  ['node other'] = 'pnetLabel',
  first = 'pnetNode',
  ['e SET'] = 'pnetLabel',
})
has_word('<live-on>')
comments_with('//')
print('passed')
