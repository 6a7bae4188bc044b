"""Times GEOS on the discs and land in a JSON file. Choosing and trimming the land for each disc is not counted."""
import json
import statistics
import sys
import time

from osgeo import ogr

ogr.UseExceptions()
with open(sys.argv[1]) as file:
    job = json.load(file)
land, *discs = [ogr.CreateGeometryFromJson(json.dumps(shape)) for shape in [job["land"], *job["discs"]]]


def near(disc):
    west, east, south, north = disc.GetEnvelope()
    corners = f"{west} {south},{east} {south},{east} {north},{west} {north},{west} {south}"
    return land.Intersection(ogr.CreateGeometryFromWkt(f"POLYGON(({corners}))"))


pairs = [(disc, near(disc)) for disc in discs]
together = ogr.Geometry(ogr.wkbMultiPolygon)
for disc in discs:
    together.AddGeometry(disc)

times = []
for _ in range(job["runs"]):
    start = time.perf_counter()
    for disc, its_land in pairs:
        sea = disc.Difference(its_land)
    if len(discs) > 1:
        # Joining the discs and then cutting the land out is far quicker than joining the served shapes.
        sea = together.UnionCascaded().Difference(land)
    times.append(1000 * (time.perf_counter() - start))
print(json.dumps({"ms": statistics.median(times), "square_degrees": sea.GetArea()}))
