import asyncio
from concurrent.futures import ThreadPoolExecutor

from starlette.requests import Request


def test_a_large_upload_stays_in_memory(open_page):
    open_page("Election")
    body = (
        b'--x\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n'
        + b"1" * 5_000_000
        + b"\r\n--x--"
    )

    async def receive():
        return {"type": "http.request", "body": body}

    async def received_file():
        scope = {"type": "http", "headers": [(b"content-type", b"multipart/form-data; boundary=x")]}
        return (await Request(scope, receive).form())["file"]

    with ThreadPoolExecutor() as thread:  # The browser tests keep an event loop running in this one.
        received = thread.submit(asyncio.run, received_file()).result()
    assert received.file.name is None  # A file on disk has a name or a descriptor.
