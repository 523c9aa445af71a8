import http.client
import json


def test_a_body_past_the_limit_is_refused_before_it_is_sent(launch):
    address = launch("serve").ready().client.base_url
    connection = http.client.HTTPConnection(address.host, address.port)
    connection.putrequest("POST", "/plan")
    connection.putheader("Content-Length", str(2**40))
    connection.endheaders()
    answer = connection.getresponse()
    assert (answer.status, answer.getheader("Content-Type")) == (413, "application/problem+json")
    assert "512 MB" in json.load(answer)["detail"]

    second = launch("serve", port=address.port)
    assert second.process.wait(120) == 1
    assert "Choose another with --port" in second.said()
