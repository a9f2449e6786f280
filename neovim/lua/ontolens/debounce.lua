--- A function that runs `action` once its calls have paused.
return function(milliseconds, action)
  local timer = assert(vim.uv.new_timer())
  return function()
    timer:start(milliseconds, 0, vim.schedule_wrap(action))
  end
end
