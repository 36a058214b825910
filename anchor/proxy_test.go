package anchor_test

import (
	"bytes"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"sync"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

// rpcCall is one request passing through a proxy.
type rpcCall struct {
	ID     json.RawMessage
	Method string
	Params []json.RawMessage
	// forward asks the real node, and returns its whole reply.
	forward func() []byte
}

func (c rpcCall) pass() []byte { return c.forward() }

func (c rpcCall) result(value any) []byte {
	return must(json.Marshal(map[string]any{"jsonrpc": "2.0", "id": c.ID, "result": value}))
}

func (c rpcCall) failure(message string) []byte {
	return must(json.Marshal(map[string]any{"jsonrpc": "2.0", "id": c.ID, "error": map[string]any{"code": -32000, "message": message}}))
}

// proxy stands between clients and a node, and injects faults.
type proxy struct {
	testchain.Node
	mu    sync.Mutex
	fault func(rpcCall) []byte
	calls map[string]int
}

func newProxy(t testing.TB, node testchain.Node) *proxy {
	p := &proxy{Node: node}
	p.inject(rpcCall.pass)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		call := rpcCall{forward: func() []byte {
			response, err := http.Post(node.URL, "application/json", bytes.NewReader(body))
			if err != nil {
				return nil
			}
			defer func() { _ = response.Body.Close() }()
			reply, _ := io.ReadAll(response.Body)
			return reply
		}}
		_ = json.Unmarshal(body, &call)
		p.mu.Lock()
		fault := p.fault
		p.calls[call.Method]++
		p.mu.Unlock()
		reply := fault(call)
		if reply == nil {
			panic(http.ErrAbortHandler)
		}
		_, _ = w.Write(reply)
	}))
	t.Cleanup(server.Close)
	p.URL = server.URL
	return p
}

// inject has fault answer every call from now on; a nil reply drops the connection.
func (p *proxy) inject(fault func(rpcCall) []byte) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.fault, p.calls = fault, map[string]int{}
}

// injectInto is inject for one method.
func (p *proxy) injectInto(method string, fault func(rpcCall) []byte) {
	p.inject(func(call rpcCall) []byte {
		if call.Method == method {
			return fault(call)
		}
		return call.forward()
	})
}

// count is the number of calls of a method since the last inject.
func (p *proxy) count(method string) int {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.calls[method]
}
