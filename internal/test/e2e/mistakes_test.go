package e2e

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testvault"
)

// alteredNode is a node in front of a real one, which answers the requests that match a pattern with a result of its own.
func alteredNode(t *testing.T, rpc, pattern, result string) string {
	front, altered := testvault.NewFront(t, rpc), regexp.MustCompile(pattern)
	front.Intercept(func(w http.ResponseWriter, r *http.Request) bool {
		body, _ := io.ReadAll(r.Body)
		r.Body = io.NopCloser(bytes.NewReader(body))
		var request struct{ ID json.RawMessage }
		if !altered.Match(body) || json.Unmarshal(body, &request) != nil {
			return false
		}
		w.Header().Set("Content-Type", "application/json")
		_, _ = fmt.Fprintf(w, `{"jsonrpc":"2.0","id":%s,"result":%s}`, request.ID, result)
		return true
	})
	return front.URL
}

func TestMistakesAreNamedWithWhatToDoNext(t *testing.T) {
	t.Parallel()
	p := onDevnet(t)
	o := newOwner(t, p)
	otherChain := alteredNode(t, p.rpc, `eth_chainId`, `"0x5"`)
	oldChain := alteredNode(t, p.rpc, `"to":"0x0{39}b"`, `"0x"`)
	busy, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	t.Cleanup(func() { _ = busy.Close() })
	initAt := func(rpc, contract, provider string) []string {
		return []string{"init", "--rpc", rpc, "--contract", contract, "--provider", provider}
	}

	for name, mistake := range map[string]struct {
		inVault bool
		args    []string
		code    int
		says    []string
	}{
		"no contract":            {false, initAt(p.rpc, o.address, p.url), 1, []string{"no Holdfast contract", "deploy"}},
		"half an address":        {false, initAt(p.rpc, p.contract[:30], p.url), 2, []string{"address"}},
		"a provider for a node":  {false, initAt(p.url, p.contract, p.url), 1, []string{p.url, "node"}},
		"a node for a provider":  {false, initAt(p.rpc, p.contract, p.rpc), 1, []string{p.rpc, "provider"}},
		"wrong chain":            {true, []string{"status", "--rpc", otherChain}, 1, []string{"wrong chain", "1337", "use a node"}},
		"no precompiles, deploy": {false, []string{"deploy", "--rpc", oldChain}, 1, []string{"EIP-2537", "Prague"}},
		"no precompiles, init":   {false, initAt(oldChain, p.contract, p.url), 1, []string{"EIP-2537", "Prague"}},
		"empty account":          {false, []string{"deploy", "--rpc", otherChain}, 1, []string{"ether", "send some to account 0x"}},
		"busy port, devnet":      {false, []string{"devnet", "--listen", busy.Addr().String()}, 1, []string{"in use", "--listen"}},
		"busy port, provider":    {false, p.with("provider", "--listen", busy.Addr().String()), 1, []string{"in use", "--listen"}},
		"busy port, watch":       {true, []string{"watch", "--schedule", "@daily", "--listen", busy.Addr().String()}, 1, []string{"in use", "--listen"}},
		"busy port, up":          {false, []string{"up", "--listen", busy.Addr().String()}, 1, []string{"in use", "--listen"}},
		"no home yet":            {false, []string{"put", "."}, 2, []string{"init"}},
		"init twice":             {true, initAt(p.rpc, p.contract, p.url), 1, []string{"already", "--home"}},
		"unknown scheme":         {false, append(initAt(p.rpc, p.contract, p.url), "--scheme", "rsa"), 2, []string{"compact", "algebraic"}},
		"too much parity":        {false, append(initAt(p.rpc, p.contract, p.url), "--parity", "900"), 2, []string{"parity"}},
		"unknown vault":          {false, p.with("history", "--vault", "0x"+strings.Repeat("7", 64)), 1, []string{"vault"}},
		"nothing to audit":       {true, []string{"audit"}, 1, []string{"empty"}},
		"nothing to get":         {true, []string{"get", "--to", "got"}, 1, []string{"put"}},
		"put of a device":        {true, []string{"put", os.DevNull}, 2, []string{"put - --name"}},
		"put of the home":        {true, []string{"put", o.Home}, 2, []string{"home"}},
		"unknown command":        {true, []string{"audti"}, 2, []string{"audit"}},
		"no argument":            {true, []string{"auditor", "add"}, 2, []string{"expected holdfast auditor add ADDRESS"}},
		"get with no target":     {true, []string{"get"}, 2, []string{"--to"}},
	} {
		t.Run(name, func(t *testing.T) {
			party := testtool.NewParty(t)
			if mistake.inVault {
				party = o.In(t)
			}
			refusal := party.Run(append([]string{"--json"}, mistake.args...)...).Expect(mistake.code, mistake.says...)
			equal(t, "stdout", refusal.Stdout, "")
		})
	}
}

func TestAddressesAndURLsAsPeopleTypeThem(t *testing.T) {
	t.Parallel()
	p := onDevnet(t)
	bare := func(url string) string { return strings.TrimPrefix(url, "http://") }
	upper := func(hex string) string { return "0x" + strings.ToUpper(hex[2:]) }
	o := newOwner(t, &provider{chain: chain{bare(p.rpc), upper(p.contract)}, url: bare(p.url) + "/"})
	o.write("file", []byte("file"))
	o.put("file")
	o.vault = upper(o.vault)
	equal(t, "the history", column(o.history(), "type"), "[create update]")

	o.provider = &provider{chain: chain{" " + strings.ToUpper(p.rpc) + "/ ", strings.ToLower(p.contract)}}
	o.elsewhere().cats([]byte("file"), "file")
}

func TestWatchPrintsTheNextTimesWithNoHome(t *testing.T) {
	t.Parallel()
	nobody := testtool.NewParty(t)
	times := nobody.Run("watch", "--schedule", "TZ=UTC 30 2 * * 7", "--next", "2", "--from", "2027-01-01T00:00:00Z").Expect(0)
	equal(t, "the times", times.Stdout, "2027-01-03T02:30:00Z\n2027-01-10T02:30:00Z\n")
	absent(t, nobody.Home)
}
