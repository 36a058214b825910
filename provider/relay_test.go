package provider

import (
	"bytes"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"sync/atomic"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

// rewrite returns what a node should reply to a method, given what it did reply.
type rewrite func(method string, result any) any

// relay stands between one provider and its node.
type relay struct {
	rewrite atomic.Pointer[rewrite]
	down    atomic.Bool
}

func (r *relay) set(change rewrite) { r.rewrite.Store(&change) }

// install is an option of newSite. Owners made afterwards still talk to the node itself.
func (r *relay) install(s *site) {
	node := s.chain.URL
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, incoming *http.Request) {
		body, _ := io.ReadAll(incoming.Body)
		response, err := http.Post(node, "application/json", bytes.NewReader(body))
		if err == nil {
			defer func() { _ = response.Body.Close() }()
		}
		var call struct{ Method string }
		var reply map[string]any
		if err != nil || r.down.Load() || json.Unmarshal(body, &call) != nil || json.NewDecoder(response.Body).Decode(&reply) != nil {
			w.WriteHeader(http.StatusBadGateway)
			return
		}
		if change := r.rewrite.Load(); change != nil && reply["error"] == nil {
			reply["result"] = (*change)(call.Method, reply["result"])
		}
		_ = json.NewEncoder(w).Encode(reply)
	}))
	s.t.Cleanup(server.Close)
	s.node = &testchain.Node{URL: server.URL, Contract: s.chain.Contract}
}

func replying(results map[string]any) rewrite {
	return func(method string, result any) any {
		if other, found := results[method]; found {
			return other
		}
		return result
	}
}

// withHeaderField changes one field of every chain block.
func withHeaderField(name, value string) rewrite {
	return func(method string, result any) any {
		if header, ok := result.(map[string]any); ok && method == "eth_getBlockByNumber" {
			header[name] = value
		}
		return result
	}
}
