-- The subcommands of `:Ontolens`. `read` turns the typed text into the argument of the server's `command`,
-- or returns nil and perhaps a reason.
local server = require('ontolens.server')

local function has_connective(text)
  local outside_strings = text:gsub('"[^"]*"', '')
  return vim.fn.match(outside_strings, [[[⊑⊆≐≡→=]\|->]]) >= 0
end

return {
  ask = {
    usage = 'SENTENCE',
    command = 'explain',
    read = function(text)
      local is_fact = vim.bo.filetype == 'etalog' and not has_connective(text)
      return text ~= '' and { [is_fact and 'fact' or 'sentence'] = text } or nil
    end,
  },
  chase = {
    usage = '[--new]',
    command = 'chase',
    choices = { '--new' },
    read = function(text)
      return (text == '' or text == '--new') and { new = text == '--new' } or nil
    end,
  },
  classify = {
    usage = '[CONCEPT]',
    command = 'classify',
    read = function(text)
      return { concept = text ~= '' and text or nil }
    end,
  },
  normalize = {
    usage = '[CONCEPT]',
    command = 'normalize',
    read = function(text, client)
      local concept = text ~= '' and text or server.name_at_cursor(client)
      return concept and { concept = concept }, 'name a concept, or put the cursor on one.'
    end,
  },
  path = {
    usage = '[FROM] TO [--via A,B] [--avoid A,B] [--max N] [--costs report|tule-2012]',
    command = 'findPath',
    flags = require('ontolens.path_arguments').FLAGS,
    read = function(text, client)
      local argument, problem = require('ontolens.path_arguments').read(text)
      if not argument then
        return nil, problem
      end
      argument.from = argument.from or server.name_at_cursor(client)
      return argument.from and argument, 'name both ends, or put the cursor on the start.'
    end,
  },
  query = {
    usage = 'PATTERN',
    command = 'query',
    read = function(text, client)
      return text ~= '' and { pattern = text, position = server.cursor(client) } or nil
    end,
  },
  uses = {
    usage = '',
    command = 'uses',
    choices = {},
    read = function(text, client)
      return text == '' and { position = server.cursor(client) } or nil
    end,
  },
}
