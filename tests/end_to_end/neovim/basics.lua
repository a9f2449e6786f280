local t = require('helpers')

t.open('faults/cottage.ontule')
local function undefined()
  return vim.iter(vim.diagnostic.get(0)):find(function(d)
    return d.code == 'undefined-name'
  end)
end
local found = t.wait_for('a diagnostic', undefined)
local marked = vim.api.nvim_buf_get_text(0, found.lnum, found.col, found.end_lnum, found.end_col, {})[1]
assert(marked == '££actuater', marked)

t.go_to('££sensor')
t.contains(t.hover(), 'has-subclass `££thermostat`')

t.go_to('actuater')
t.code_action('Change to `££actuator`')
t.wait_for('the fix', function()
  return not undefined()
end)
t.contains(t.text(), '(subclass-of ££lamp ££actuator)')
print('passed')
