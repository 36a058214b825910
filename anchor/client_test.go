package anchor_test

import (
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/params"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

func says(t *testing.T, err error, phrase string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), phrase) {
		t.Fatalf("got the error %v, want one that says %q", err, phrase)
	}
}

func TestDialNamesWhatIsWrong(t *testing.T) {
	t.Parallel()
	chain := testchain.Shared(t)
	p := testchain.NewProxy(t, chain.Node)
	dial := func(change func(*anchor.Config)) error {
		cfg := p.Config(nil)
		change(&cfg)
		client, err := anchor.Dial(t.Context(), cfg)
		if err == nil {
			client.Close()
		}
		return err
	}
	ok(t, dial(func(c *anchor.Config) { c.RPC, c.ChainID = " "+strings.TrimPrefix(c.RPC, "http://")+"\n", 1337 }))
	says(t, dial(func(c *anchor.Config) { c.RPC = strings.Replace(c.RPC, "http", "ftp", 1) }), "use http, https, ws or wss")
	is(t, dial(func(c *anchor.Config) { c.ChainID = 1 }), anchor.ErrWrongChain)
	says(t, dial(func(c *anchor.Config) { c.Contract = common.Address{9} }), string(fault.Deploy))
	says(t, dial(func(c *anchor.Config) { c.Contract = params.HistoryStorageAddress }), "some other contract")

	p.InjectInto("eth_call", func(call testchain.Call) []byte { return call.Result(common.Hash{31: 3}) })
	says(t, dial(func(*anchor.Config) {}), "has version 3")
	p.InjectInto("eth_call", func(call testchain.Call) []byte { return call.Result("0x") })
	_, _, err := anchor.Deploy(t.Context(), p.Config(testchain.Key()))
	says(t, err, "EIP-2537")

	p.Inject(func(testchain.Call) []byte { return nil })
	err = dial(func(c *anchor.Config) { c.RPC += "/v3/secret-key" })
	is(t, err, anchor.ErrUnreachable)
	equal(t, "the error shows the API key", strings.Contains(err.Error(), "secret-key"), false)
}

func TestFinalLagsByTheDepthGiven(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	chain.Mine(t, 4)
	cfg := chain.Config(nil)
	equal(t, "by default", must(testchain.Dial(t, cfg).Final(t.Context())).Number, chain.Head(t))
	cfg.FinalDepth = 3
	equal(t, "at depth 3", must(testchain.Dial(t, cfg).Final(t.Context())).Number, chain.Head(t)-3)
}
