-- Asks the server for a report and shows it.
local messages = require('ontolens.messages')
local options = require('ontolens.options')
local server = require('ontolens.server')

local M = {}

local function show_failure(failure)
  local was_edited = failure.code == vim.lsp.protocol.ErrorCodes.ContentModified
  messages.warn(was_edited and 'an edit cancelled the question. Ask again.' or failure.message)
end

function M.request(client, buffer, command, argument, in_quickfix)
  server.execute(client, buffer, command, argument, function(failure, result)
    if failure then
      show_failure(failure)
    elseif command == 'markPathStart' then
      messages.inform(('%s: %s'):format(result.report.title, result.report.summary))
    elseif in_quickfix or options.get('results') == 'quickfix' then
      require('ontolens.quickfix').open(result.report, client.offset_encoding)
    else
      require('ontolens.float').open(result.report, client.offset_encoding)
    end
  end)
end

return M
