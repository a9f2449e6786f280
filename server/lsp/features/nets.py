from ...ide.nets import invisible_spans
from ..commands import Request, command
from ..positions import Json
from ..scheduler import Urgency


@command("ontolens.invisibleRanges", Urgency.READ)
def on_invisible_ranges(request: Request) -> Json:
    file = request.file
    space, spans = invisible_spans(file, request.offset)
    return {"space": space, "ranges": [request.session.positions.range(file.source, *span) for span in spans]}
