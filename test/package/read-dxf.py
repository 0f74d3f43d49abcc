"""Prints what ezdxf finds in a DXF file: its complaints, and points along each entity."""
import json
import sys

import ezdxf

document = ezdxf.read(sys.stdin)
audit = document.audit()


def points_on(entity):
    kind = entity.dxftype()
    if kind == "POINT":
        return [entity.dxf.location]
    if kind == "LINE":
        return [entity.dxf.start, entity.dxf.end]
    if kind == "SPLINE":
        return entity.construction_tool().approximate(200)
    return entity.flattening(1e-3)


entities = [{"type": one.dxftype(), "points": [p.xyz for p in points_on(one)]} for one in document.modelspace()]
json.dump({"complaints": [one.message for one in audit.errors + audit.fixes], "entities": entities}, sys.stdout)
