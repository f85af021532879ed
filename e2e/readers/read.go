// Reads YAML as kubectl does. Takes a JSON array of texts, and prints for each its JSON, or null.
package main

import (
	"encoding/json"
	"os"

	"sigs.k8s.io/yaml"
)

func main() {
	var texts []string
	if err := json.NewDecoder(os.Stdin).Decode(&texts); err != nil {
		panic(err)
	}
	results := make([]*string, len(texts))
	for index, text := range texts {
		if converted, err := yaml.YAMLToJSON([]byte(text)); err == nil {
			result := string(converted)
			results[index] = &result
		}
	}
	if err := json.NewEncoder(os.Stdout).Encode(results); err != nil {
		panic(err)
	}
}
