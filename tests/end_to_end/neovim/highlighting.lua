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

edit('a.obo', {
  '[Term]',
  'name: wow! a true name',
  'synonym: "a ! b" EXACT [PMID:1, url:x\\,y]',
  'relationship: part_of CL:0000540 {source="me"} ! neuron',
})
has_groups({
  Term = 'oboStanza',
  ['name:'] = 'oboTag',
  ['true'] = 'oboText',
  ['! b'] = 'oboString',
  EXACT = 'oboConstant',
  PMID = 'oboId',
  part_of = 'oboWord',
  ['0000540'] = 'oboId',
  source = 'oboQualifiers',
  neuron = 'oboComment',
})
has_word('CL:0000540')
comments_with('!')

edit('a.ofn', { 'Annotation(<urn:a#b> "one', '# two"@en) # why', 'ObjectMinCardinality(3 :has obo:CL_0000540)' })
has_groups({
  Annotation = 'ofnKeyword',
  ['#b'] = 'ofnIri',
  two = 'ofnString',
  ['@en'] = 'ofnLanguage',
  why = 'ofnComment',
  ['3'] = 'ofnNumber',
  ['0000540'] = 'ofnName',
})
has_word('obo:CL_0000540')
comments_with('#')

edit('a.omn', { 'Class: obo:CL_0000540 # why', "SubClassOf: 'part of or in' some something, age min 2 <urn:a#b>" })
has_groups({
  ['Class: obo'] = 'omnFrame',
  why = 'omnComment',
  Sub = 'omnSection',
  ['or in'] = 'omnName',
  ['some '] = 'omnKeyword',
  something = 'omnName',
  ['2'] = 'omnNumber',
  ['#b'] = 'omnIri',
})
has_word('obo:CL_0000540')
comments_with('#')

edit('a.ttl', { '@prefix a: <urn:a#b> . # why', 'a:v1.2 a owl:Class ; :says """one "two"', 'three # more"""@en, 4.5, obo:CL_1.' })
has_groups({
  prefix = 'turtleKeyword',
  ['#b'] = 'turtleIri',
  why = 'turtleComment',
  ['2 a'] = 'turtleName',
  ['a owl'] = 'turtleKeyword',
  Class = 'turtleVocabulary',
  more = 'turtleString',
  ['@en'] = 'turtleLanguage',
  ['4.5'] = 'turtleNumber',
})
has_word('obo:CL_1')
comments_with('#')
print('passed')
