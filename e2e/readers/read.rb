# Reads YAML with Psych. Takes a JSON array of texts, and prints for each what typed.js describes.
require "json"
require "yaml"

def typed(value)
  case value
  when Hash then { entries: value.map { |key, item| [typed(key), typed(item)] } }
  when Array then value.map { |item| typed(item) }
  when String, true, false, nil then value
  when Numeric then { number: value.to_s }
  else { other: value.inspect }
  end
end

def read(text)
  { value: typed(YAML.unsafe_load(text)) }
rescue StandardError
  nil
end

puts JSON.generate(JSON.parse($stdin.read.force_encoding("UTF-8")).map { |text| read(text) })
