"""Drives Debian's Firefox and WebKitGTK, which Playwright cannot do, as it needs builds of its own.

Each yields a function that opens an address, and one that gives the value of an expression there.
"""

import json
import os
import signal
import socket
import subprocess
import time
from contextlib import contextmanager
from http.client import HTTPConnection
from itertools import count

from websockets.sync.client import connect

HOST = "127.0.0.1"
PATIENCE = 120


def free_port():
    with socket.create_server((HOST, 0)) as server:
        return server.getsockname()[1]


@contextmanager
def listening(command, port, home):
    """Runs the command, with a home of its own, until it has been used on that port."""
    environment = {**os.environ, "HOME": str(home), "LC_ALL": "C.UTF-8"}
    process = subprocess.Popen(command, env=environment, start_new_session=True)
    try:
        deadline = time.monotonic() + PATIENCE
        while not is_open(port):
            assert process.poll() is None and time.monotonic() < deadline, f"{command} failed"
            time.sleep(0.1)
        yield
    finally:
        os.killpg(process.pid, signal.SIGTERM)
        process.wait()


def is_open(port):
    with socket.socket() as probe:
        return probe.connect_ex((HOST, port)) == 0


@contextmanager
def firefox(home):
    """It speaks WebDriver BiDi by itself, and Debian has no geckodriver."""
    port, numbers = free_port(), count()
    command = ["firefox-esr", "--headless", "--profile", home, f"--remote-debugging-port={port}"]
    with (
        listening(command, port, home),
        connect(f"ws://{HOST}:{port}/session", proxy=None, open_timeout=PATIENCE) as line,
    ):

        def call(method, **parameters):
            line.send(json.dumps({"id": next(numbers), "method": method, "params": parameters}))
            answer = json.loads(line.recv(PATIENCE))
            assert answer["type"] == "success", answer
            return answer["result"]

        call("session.new", capabilities={})
        context = call("browsingContext.create", type="tab")["context"]

        def visit(address):
            call("browsingContext.navigate", context=context, url=address, wait="complete")

        def evaluate(expression):
            target = {"context": context}
            outcome = call(
                "script.evaluate", expression=expression, target=target, awaitPromise=True
            )
            assert outcome["type"] == "success", outcome
            return outcome["result"].get("value")

        yield visit, evaluate


@contextmanager
def webkit(home):
    """It has no headless mode, and so gets a display of its own."""
    port = free_port()

    def call(path, **body):
        connection = HTTPConnection(HOST, port, timeout=PATIENCE)
        connection.request("POST", path, json.dumps(body))
        answer = connection.getresponse()
        value = json.load(answer)["value"]
        assert answer.status == 200, value
        return value

    with listening(
        ["xvfb-run", "--auto-servernum", "WebKitWebDriver", f"--port={port}"], port, home
    ):
        session = f"/session/{call('/session', capabilities={})['sessionId']}"

        def visit(address):
            call(f"{session}/url", url=address)

        def evaluate(expression):
            return call(f"{session}/execute/sync", script=f"return {expression}", args=[])

        yield visit, evaluate
