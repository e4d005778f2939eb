-- For wrk. Arguments: a file of paths, which are asked for in turn; optionally a text that every answer must hold;
-- and after that any word, if a 503 with Retry-After is allowed.
local requests, turn, threads = {}, 0, {}
wrong, refused = 0, 0

function setup(thread)
  table.insert(threads, thread)
end

function init(arguments)
  for path in io.lines(arguments[1]) do
    table.insert(requests, wrk.format(nil, path))
  end
  request = function()
    turn = turn % #requests + 1
    return requests[turn]
  end
  -- Defined only when asked for, as reading every body slows wrk down.
  if arguments[2] then
    response = function(status, headers, body)
      if arguments[3] and status == 503 and headers["Retry-After"] then
        refused = refused + 1
      elseif status ~= 200 or not body:find(arguments[2], 1, true) then
        wrong = wrong + 1
      end
    end
  end
end

function done(summary, latency)
  local errors = summary.errors
  local failed = errors.connect + errors.read + errors.write + errors.status + errors.timeout + threads[1]:get("wrong")
  local refusals = threads[1]:get("refused")
  print(string.format("RESULT %f %f %f %d %d", (summary.requests - refusals) / summary.duration * 1e6,
    latency:percentile(50) / 1000, latency:percentile(95) / 1000, failed - refusals, refusals))
end
