-- Whether the server is installed. Neovim itself only logs that it is not.
local M = {}

M.HOW_TO_INSTALL = 'In a clone of the Ontolens repository, run `pipx install .` or `pip install .`'

--- The configured program, or nil if `cmd` is a function.
function M.name()
  local cmd = vim.lsp.config.ontolens.cmd
  return type(cmd) == 'table' and cmd[1] or nil
end

--- Why the server cannot start, or nil.
function M.problem()
  local name = M.name()
  if name and vim.fn.executable(name) == 0 then
    return (name:find('[/\\]') and '`%s` is not an executable file.' or '`%s` is not on PATH.'):format(name)
  end
end

function M.warn_if_missing()
  local problem = vim.fn.has('nvim-0.11') == 1 and require('ontolens.options').get('autostart') and M.problem()
  if problem then
    -- Later, or the message that names the opened file would overwrite it.
    vim.schedule(function()
      vim.notify_once(('Ontolens: %s %s'):format(problem, M.HOW_TO_INSTALL), vim.log.levels.WARN)
    end)
  end
end

return M
