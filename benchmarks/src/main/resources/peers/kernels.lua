-- Arguments: a kernel and the seconds to repeat it for. Prints its result and its best time in milliseconds.
local band, bxor, rshift = bit.band, bit.bxor, bit.rshift
local kernels = {}

function kernels.sieve()
  local composite, result = {}, 0
  for round = 1, 2000 do
    for i = 1, 8000 do composite[i] = false end
    for i = 2, 8000 do
      if not composite[i] then
        result = result + 1
        for k = i + i, 8000, i do composite[k] = true end
      end
    end
  end
  return result
end

function kernels.crc16()
  local frame, crc = {}, 0xFFFF
  for i = 1, 1024 do frame[i] = band(i * 37, 255) end
  for round = 1, 1500 do
    for i = 1, 1024 do
      crc = bxor(crc, frame[i])
      for _ = 1, 8 do
        if band(crc, 1) ~= 0 then crc = bxor(rshift(crc, 1), 0xA001) else crc = rshift(crc, 1) end
      end
    end
  end
  return crc
end

function kernels.sort()
  local values, seed, result = {}, 1, 0
  for round = 0, 49 do
    for i = 1, 2000 do
      -- In halves, since a double cannot hold the whole product.
      seed = (seed % 65536 * 1103515245 + rshift(seed, 16) * 1103515245 % 65536 * 65536 + 12345) % 4294967296
      values[i] = rshift(seed, 16)
    end
    for i = 2, 2000 do
      local value, j = values[i], i - 1
      while j >= 1 and values[j] > value do
        values[j + 1] = values[j]
        j = j - 1
      end
      values[j + 1] = value
    end
    result = result + values[round * 40 + 1]
  end
  return result
end

function kernels.parse()
  local lines = {"temp=215,hum=48,door=1,count=100234,volt=-12,", "door=0,count=7,temp=-40,flow=12345,hum=100,"}
  local result = 0
  for round = 0, 149999 do
    local line, at = lines[round % 2 + 1], 1
    local last = line:find(",", at, true)
    while last do
      local equals = line:find("=", at, true)
      local value = tonumber(line:sub(equals + 1, last - 1))
      result = result + (line:sub(at, equals - 1) == "temp" and 10 * value or value)
      at = last + 1
      last = line:find(",", at, true)
    end
  end
  return bit.tobit(result)
end

function kernels.build()
  local result = 0
  for round = 0, 99999 do
    local line = "state"
    for i = 1, 10 do line = line .. ",in" .. i .. "=" .. round * i end
    line = line .. "\r\n"
    result = result + #line + line:byte(21)
  end
  return result
end

local best, result = math.huge, 0
repeat
  local start = os.clock()
  result = kernels[arg[1]]()
  best = math.min(best, os.clock() - start)
until os.clock() > tonumber(arg[2])
print(result .. " " .. best * 1000)
