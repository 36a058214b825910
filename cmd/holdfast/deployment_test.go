package main

import (
	"bytes"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func TestARememberedContractAndShortIDs(t *testing.T) {
	t.Parallel()
	operator, owner, stranger := testtool.NewParty(t), testtool.NewParty(t), testtool.NewParty(t)
	_, ready := operator.Serve("devnet", "--listen", "0")
	rpc := ready.Text("url")
	deploy := func(p *testtool.Party, remembered string, flags ...string) string {
		t.Helper()
		record := p.JSON(append([]string{"deploy", "--rpc", rpc}, flags...)...).Last()
		if record.Text("remembered") != remembered {
			t.Errorf("got %v", record)
		}
		return record.Text("contract")
	}
	deploy(operator, "true")
	contract := deploy(operator, "true", "--repoint")
	deploy(operator, "false")
	_, ready = operator.Serve("provider", "--listen", "0")
	id := owner.JSON("init", "--rpc", rpc, "--contract", contract, "--provider", ready.Text("url")).Last().Text("vault")
	deploy(owner, "false")

	key := filepath.Join(stranger.Dir, "key")
	must(os.WriteFile(key, []byte(owner.Run("key", "export").Stdout), 0o600))
	chain := []string{"--rpc", rpc, "--contract", contract}
	for _, result := range []testtool.Result{
		owner.JSON("status", "--vault", id[:10]),
		owner.JSON("status", "--replica-url", id[:10]+"="+ready.Text("url")),
		operator.JSON("history", "--vault", id[:13]),
		stranger.JSON(append(chain, "history", "--vault", id[:10])...),
		stranger.JSON(append(chain, "recover", "--key-file", key, "--vault", id[:10])...),
	} {
		if !strings.Contains(result.Stdout, id) {
			t.Errorf("want vault %s from %s", id, result)
		}
	}
	owner.Run("history", "--vault", "0x00000000").Expect(exitUsage, "no vault whose id starts")
	operator.JSON("history", "--vault", id[:10], "--rpc", nodeThatSearches(t, rpc, 2))
	operator.Run("history", "--vault", id[:10], "--rpc", nodeThatSearches(t, rpc, 0)).Expect(exitFailure, "give the vault's whole id")
}

// nodeThatSearches is a node that refuses to search the logs of more than span chain blocks at a time.
func nodeThatSearches(t *testing.T, rpc string, span hexutil.Uint64) string {
	target, err := url.Parse(rpc)
	must(err)
	proxy := httputil.NewSingleHostReverseProxy(target)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		var call struct {
			Method string
			Params []struct{ FromBlock, ToBlock hexutil.Uint64 }
		}
		if json.Unmarshal(body, &call) == nil && call.Method == "eth_getLogs" && call.Params[0].ToBlock-call.Params[0].FromBlock >= span {
			http.Error(w, "the range is too wide", http.StatusBadRequest)
			return
		}
		r.Body = io.NopCloser(bytes.NewReader(body))
		proxy.ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	return server.URL
}
