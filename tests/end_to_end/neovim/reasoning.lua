local t = require('helpers')

-- No waiting here: a command waits for the server to start.
vim.cmd.edit('clinic/clinic.dl')
local taxonomy = t.answer('Ontolens classify')
assert(taxonomy:find('\n    Owner\n      CatLover {noor}', 1, true), taxonomy)
t.contains(t.answer('Ontolens classify [AND Person [EXISTS 3 :Pet]]'), 'Directly under Owner')
t.contains(t.answer('Ontolens normalize Surgeon'), '[FILLS :Skill surgery]')
t.contains(t.answer('Ontolens ask Owner <= CatLover'), 'Not entailed')

vim.cmd('Ontolens ask ines -> Vet')
assert(vim.startswith(t.float(), 'Entailed'), t.text())
t.go_to('Surgeon ≐')
t.press('<CR>')
t.is_at('clinic.dl', '(Surgeon ≐')
t.go_to('Surgeon ≐')
t.contains(t.answer('Ontolens normalize'), '[FILLS :Skill surgery]')

t.go_to('CatLover ≐')
t.contains(t.answer('Ontolens uses'), '(noor →')
t.code_action('Classify CatLover')
t.contains(t.float(), 'Directly under Owner')
t.press('<C-q>')
t.equal(vim.bo.buftype, 'quickfix')
t.contains(t.text(), '|   Owner')
vim.cmd.cclose()

t.open('football/match.etalog')
vim.cmd('Ontolens chase --new')
t.contains(t.float(), 'hasBeneficiary')
t.equal(vim.bo.syntax, 'etalog')
t.press('q')
t.contains(t.answer('Ontolens query Human ?who isAgentOf (Goal)'), 'Lindqvist')
t.contains(t.answer('Ontolens ask Goal hasBeneficiary (FootballTeam)'), 'It follows')
t.contains(t.answer('Ontolens ask Human <= Agent'), 'Entailed')

vim.g.ontolens = { results = 'quickfix' }
vim.cmd('Ontolens classify')
t.wait_for('the quickfix list', function()
  return vim.fn.getqflist({ title = true }).title == 'Taxonomy'
end)
print('passed')
