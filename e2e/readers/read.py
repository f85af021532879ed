"""Reads YAML with PyYAML. Takes a JSON array of texts, and prints for each what typed.js describes."""

import json
import sys

import yaml


def typed(value):
    if isinstance(value, dict):
        return {"entries": [[typed(key), typed(item)] for key, item in value.items()]}
    if isinstance(value, list):
        return [typed(item) for item in value]
    if value is None or isinstance(value, (str, bool)):
        return value
    if isinstance(value, (int, float)):
        return {"number": json.dumps(value)}
    return {"other": repr(value)}


def read(text):
    try:
        return {"value": typed(yaml.safe_load(text))}
    except (yaml.YAMLError, ValueError, LookupError, TypeError):
        return None


json.dump([read(text) for text in json.load(sys.stdin)], sys.stdout)
