-- Reads `[FROM] TO [--via A,B] [--avoid A,B] [--max N] [--costs NAME]`, as on the command line.
local M = {}

--- Splits at a separator, except inside a label such as `'T cell, mature'`.
local function split(text, separator)
  local parts, rest = {}, text
  local part = ([[\v(%%(^|,)@<='[^']*'|[^%s])+]]):format(separator)
  while true do
    local from = vim.fn.match(rest, ('[^%s]'):format(separator))
    if from < 0 then
      return parts
    end
    table.insert(parts, vim.fn.matchstr(rest:sub(from + 1), part))
    rest = rest:sub(from + #parts[#parts] + 1)
  end
end

local function names(text)
  return split(text, ',')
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
  local argument, ends, words = {}, {}, vim.iter(split(text, '[:space:]'))
  for word in words do
    local flag = M.FLAGS[word]
    if flag then
      local given = words:next()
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
