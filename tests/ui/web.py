import socket
import threading
from contextlib import contextmanager

import uvicorn
from starlette.applications import Starlette


@contextmanager
def serving(routes):
    """The origin of a web server on loopback that has these routes and nothing else."""
    server = uvicorn.Server(uvicorn.Config(Starlette(routes=routes), log_config=None, ws="none"))
    with socket.create_server(("127.0.0.1", 0)) as listener:
        thread = threading.Thread(target=server.run, args=([listener],))
        thread.start()
        try:
            yield f"http://127.0.0.1:{listener.getsockname()[1]}"
        finally:
            server.should_exit = True
            thread.join()
