-- With no plug-in, the server itself must put a result before the user.
local t = require('helpers')

local function report()
  t.wait_for('the report', function()
    return vim.bo.filetype == 'markdown'
  end)
  return t.text()
end

local shown = {}
local show_message = vim.lsp.handlers['window/showMessage']
vim.lsp.handlers['window/showMessage'] = function(failure, parameters, context)
  table.insert(shown, parameters.message)
  return show_message(failure, parameters, context)
end

t.open('smart-home/concepts.ontule')
t.equal(vim.fn.exists(':Ontolens'), 0)
t.go_to('££wall')
t.code_action('Mark ££wall')
t.wait_for('the mark', function()
  return table.concat(shown):find('Marked ££wall', 1, true)
end)
t.go_to('££door')
t.code_action('Find path from ££wall')
t.contains(report(), '££opening has-subclass ££door')

t.open('clinic/clinic.dl')
t.go_to('CatLover ≐')
t.code_action('Classify the knowledge base')
assert(report():find('`Owner`[^\n]*\n +%- `CatLover'), t.text())
print('passed')
