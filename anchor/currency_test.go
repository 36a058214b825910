package anchor_test

import (
	"math/big"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/accounts/abi/bind"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/ethclient"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/test/rig/harness"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

func TestADealIsPaidInAToken(t *testing.T) {
	t.Parallel()
	chain, key := testchain.New(t), testchain.Key()
	d := propose(t, chain.Client(t, key), chain.Client(t, testchain.Key())).start().offer()
	node := must(ethclient.Dial(chain.URL))
	t.Cleanup(node.Close)
	asOwner := must(bind.NewKeyedTransactorWithChainID(key, must(node.ChainID(d.ctx))))
	mined := func(tx *types.Transaction, err error) {
		ok(t, err)
		eventually(func() bool { return second(node.TransactionReceipt(d.ctx, tx.Hash())) == nil })
	}
	address, tx, token, err := harness.DeployToken(asOwner, node, "USDX", 9)
	mined(tx, err)
	escrow := escrowOf(chain.Contract)
	mined(token.SetFaults(asOwner, harness.TokenFaults{ReturnsNothing: true, ApprovesOnlyFromZero: true}))
	mined(token.Mint(asOwner, d.owner.Address(), gwei(1_000_000)))
	mined(token.Mint(asOwner, d.provider.Address(), gwei(20_000)))
	mined(token.Approve(asOwner, escrow, big.NewInt(1)))

	expectRefusal := func(amount *big.Int, words string) {
		t.Helper()
		if err := d.propose(amount); err == nil || !strings.Contains(err.Error(), words) {
			t.Fatalf("got the error %v, want one that says %q", err, words)
		}
	}
	d.agreed.Token = d.provider.Address()
	expectRefusal(gwei(1_000_000), "is not an ERC-20 token")
	d.agreed.Token = address
	expectRefusal(gwei(1_000_001), "has 1000000 USDX, and must pay in 1000001 USDX")

	d.begin()
	equal(t, "the currency", d.read().Currency, anchor.Currency{Token: address, Symbol: "USDX", Decimals: 9})
	equal(t, "the allowance that is left", must(token.Allowance(nil, d.owner.Address(), escrow)).Sign(), 0)
	d.judged(d.honest(d.draw()), anchor.Passed)
	d.withdraws(d.provider, gwei(1000))
	sameAmount(t, "the provider's tokens", must(token.BalanceOf(nil, d.provider.Address())), gwei(1000))
	equal(t, "the token in the history", d.history(anchor.Query{Last: 1})[0].Token, address)

	t.Log("while its decimals can't be read the deal can, but a bare number has no meaning")
	broken := testchain.NewProxy(t, chain.Node)
	broken.InjectInto("eth_call", func(c testchain.Call) []byte {
		if strings.Contains(string(c.Params[0]), strings.ToLower(address.Hex())) {
			return c.Failure("internal error")
		}
		return c.Forward()
	})
	unknown := must(broken.Client(t, key).Escrow().Deal(d.ctx, d.agreed.Vault, 0)).Currency
	if amount, err := unknown.Parse("100"); err == nil {
		t.Fatalf("100 tokens were read as %s of the least unit", amount)
	}
	sameAmount(t, "an amount as it is shown", must(unknown.Parse(unknown.Format(gwei(3)))), gwei(3))
}
