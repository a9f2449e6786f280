-- `vim.g.ontolens`, checked as it is read.
local M = {}

-- The values of each option. The first is the default.
local CHOICES = {
  autostart = { true, false },
  dimming = { true, false },
  inlay_hints = { true, false },
  lenses = { true, false },
  results = { 'float', 'quickfix' },
}

function M.problems()
  local given = vim.g.ontolens or {}
  if type(given) ~= 'table' then
    return { 'vim.g.ontolens must be a table' }
  end
  local problems = {}
  for name, value in vim.spairs(given) do
    if not CHOICES[name] then
      local known = table.concat(vim.fn.sort(vim.tbl_keys(CHOICES)), ', ')
      table.insert(problems, ('vim.g.ontolens has no option `%s`; there are %s'):format(name, known))
    elseif not vim.list_contains(CHOICES[name], value) then
      local allowed = table.concat(vim.tbl_map(vim.inspect, CHOICES[name]), ' or ')
      table.insert(problems, ('vim.g.ontolens.%s must be %s, not %s'):format(name, allowed, vim.inspect(value)))
    end
  end
  return problems
end

function M.get(name)
  local given = vim.g.ontolens
  if type(given) == 'table' and vim.list_contains(CHOICES[name], given[name]) then
    return given[name]
  end
  return CHOICES[name][1]
end

return M
