-- Reads `[FROM] TO [--via A,B] [--avoid A,B] [--max N] [--costs NAME]`, as on the command line.
local M = {}

local function names(text)
  return vim.split(text, ',', { trimempty = true })
end

local function count(text)
  return text:match('^%d+$') and tonumber(text) or nil
end

M.FLAGS = {
  ['--avoid'] = { read = names, wanted = 'names, as a,b' },
  ['--costs'] = { read = tostring, wanted = '`report` or `tule-2012`', choices = { 'report', 'tule-2012' } },
  ['--max'] = { read = count, wanted = 'a whole number', choices = {} },
  ['--via'] = { read = names, wanted = 'names, as a,b' },
}

--- The argument of `findPath`, without `from` if only one end is given. Otherwise nil, and perhaps why.
function M.read(text)
  local argument, ends, words = {}, {}, text:gmatch('%S+')
  for word in words do
    local flag = M.FLAGS[word]
    if flag then
      local given = words()
      local key, value = word:sub(3), given and flag.read(given)
      if not value then
        return nil, ('%s needs %s.'):format(word, flag.wanted)
      end
      argument[key] = type(value) == 'table' and vim.list_extend(argument[key] or {}, value) or value
    else
      table.insert(ends, names(word))
    end
  end
  if #ends == 1 or #ends == 2 then
    argument.to, argument.from = ends[#ends], ends[#ends - 1]
    return argument
  end
end

return M
