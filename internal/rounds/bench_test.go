package rounds

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"strings"
	"sync"
	"testing"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testvault"
)

// BenchmarkBatch times one round on each of so many vaults, and counts the opener's requests to the node.
func BenchmarkBatch(b *testing.B) {
	chain := testchain.New(b)
	owner := testvault.NewProvider(b, chain.Node).NewOwner()
	requests := make([]Request, 200)
	for i := range requests {
		v := owner.Create(anchor.Terms{})
		v.Put(1)
		requests[i].Vault = v.ID
	}

	var mu sync.Mutex
	calls := map[string]int{}
	front := testvault.NewFront(b, chain.URL)
	front.Intercept(func(_ http.ResponseWriter, r *http.Request) bool {
		body, _ := io.ReadAll(r.Body)
		r.Body = io.NopCloser(bytes.NewReader(body))
		var call struct{ Method string }
		_ = json.Unmarshal(body, &call)
		mu.Lock()
		defer mu.Unlock()
		calls[strings.TrimPrefix(call.Method, "eth_")]++
		calls["requests"]++
		return false
	})
	cfg := chain.Config(owner.Key)
	cfg.RPC = front.URL
	runner := New(testchain.Dial(b, cfg), zerolog.Nop())

	for _, vaults := range []int{1, 4, len(requests)} {
		b.Run(fmt.Sprint(vaults), func(b *testing.B) {
			mu.Lock()
			clear(calls)
			mu.Unlock()
			for b.Loop() {
				runner.RunAll(b.Context(), requests[:vaults], func(_ int, result Result) {
					if err := result.Verdict(); err != nil {
						b.Error(err)
					}
				})
			}
			mu.Lock()
			defer mu.Unlock()
			for _, name := range []string{"requests", "call", "getLogs", "getBlockByNumber"} {
				b.ReportMetric(float64(calls[name])/float64(b.N), name+"/op")
			}
		})
	}
}
