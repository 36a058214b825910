package auditor

import (
	"fmt"
	"math"
	"math/big"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/accounts/abi/bind"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/ethclient"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/auditor/internal/dashboard"
	"github.com/holdfast-audit/holdfast/internal/schedule"
	"github.com/holdfast-audit/holdfast/internal/test/rig/harness"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testdeal"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testvault"
)

func TestTheRateOfASchedule(t *testing.T) {
	for text, perWeek := range map[string]float64{"@every 1s": 604800, "30 2 * * *": 7, "0 9-17 * * 1-5": 45, "* 9 * * 1": 60, "@yearly": 7.0 / 365} {
		s, err := schedule.Parse("TZ=UTC " + text)
		must(t, err)
		if got := rateOf(s, time.Date(2027, 1, 2, 0, 0, 0, 0, time.UTC)) * 604800; math.Abs(got/perWeek-1) > 0.1 {
			t.Errorf("%s: %v a week, want %v", text, got, perWeek)
		}
	}
}

func TestTheAccountLastsAsLongAsItsRoundsAllow(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	w := newWorld(t, chain)
	vaults := []*testvault.Vault{w.vault(anchor.Terms{}, 1), w.vault(anchor.Terms{}, 1), w.vault(algebraic, 1)}
	node, err := ethclient.Dial(chain.URL)
	must(t, err)
	t.Cleanup(node.Close)
	account := crypto.PubkeyToAddress(w.key.PublicKey)

	// The receipts of a firing, other than each vault's first, say what a day costs.
	r := w.watch(Config{}, vaults...)
	var before, perDay uint64
	for range 2 {
		before = chain.Head(t)
		r.fire()
		for range vaults {
			receive(t, r.records)
		}
		r.settle()
	}
	r.stop()
	for number := before + 1; number <= chain.Head(t); number++ {
		block, err := node.BlockByNumber(t.Context(), new(big.Int).SetUint64(number))
		must(t, err)
		for _, tx := range block.Transactions() {
			if from, _ := types.Sender(types.LatestSignerForChainID(tx.ChainId()), tx); from == account {
				receipt, err := node.TransactionReceipt(t.Context(), tx.Hash())
				must(t, err)
				perDay += receipt.GasUsed
			}
		}
	}

	// That is more than 30 transactions, and less than 30 for each vault.
	const days = 20
	price, err := w.owner.Chain.Preflight(t.Context(), 0)
	must(t, err)
	proxy := testchain.NewProxy(t, chain.Node)
	proxy.Inject(func(call testchain.Call) []byte {
		if call.Method == "eth_getBalance" && common.HexToAddress(strings.Trim(string(call.Params[0]), `"`)) == account {
			return call.Result(fmt.Sprintf("%#x", new(big.Int).Mul(price.GasPrice, new(big.Int).SetUint64(days*perDay))))
		}
		return withoutFaucet(call)
	})
	config := w.config(Config{}, vaults...)
	config.Chain = testchain.Dial(t, proxy.Config(w.key))
	r = start(t, config)
	if low := receive(t, r.alerts); low.Event != "low_balance" || !strings.Contains(low.Text, "fewer than 90 more") {
		t.Errorf("got %+v", low)
	}
	shown := r.fleet()
	if lasts := shown.Account.LastsUntil.Sub(shown.Account.CheckedAt).Hours() / 24; !shown.Account.Low || math.Abs(lasts/days-1) > 0.05 {
		t.Errorf("it should last %d days, not %.1f: %+v", days, lasts, shown.Account)
	}
	if row := shown.Vaults[0]; len(shown.Notes) != 1 || row.Note != "" || len(row.ReasonCodes) != 1 {
		t.Errorf("the warning should be worded once, and count for each vault: %q, %+v", shown.Notes, row)
	}
	if vault, _ := (view{r.Auditor}).Vault(vaults[0].ID); vault.ProviderProofs == nil || *vault.ProviderProofs == 0 {
		t.Errorf("the provider can pay for %v proofs", vault.ProviderProofs)
	}
}

func TestADepositInTokensIsShownInThem(t *testing.T) {
	t.Parallel()
	d := testdeal.New(t)
	node, err := ethclient.Dial(d.Chain.URL)
	must(t, err)
	t.Cleanup(node.Close)
	signer, err := bind.NewKeyedTransactorWithChainID(d.OwnerKey, new(big.Int).SetUint64(d.Owner.Domain().ChainID))
	must(t, err)
	mined := func(tx *types.Transaction, err error) {
		must(t, err)
		eventually(t, "a transaction", func() bool {
			_, err := node.TransactionReceipt(t.Context(), tx.Hash())
			return err == nil
		})
	}
	address, tx, token, err := harness.DeployToken(signer, node, "USDX", 12)
	mined(tx, err)
	mined(token.Mint(signer, d.Owner.Address(), testdeal.Gwei(52_500)))
	mined(token.Mint(signer, d.Provider.Address(), d.Terms.Stake))
	d.Terms.Token = address
	r := watchDeal(t, d.Start(52_500), d.Chain.Node)
	// Of 52.5 tokens, three are held for the present period and the notice, and each day takes one.
	row := r.fleet().Vaults[0]
	if days := float64(row.TimeLeft.Seconds) / 86400; row.Deposit.Text != "52.5 USDX" || row.TimeLeft.Until != "deal_notice" || math.Ceil(days) != 49 {
		t.Errorf("got %+v, which lasts %+v", row.Deposit, row.TimeLeft)
	}
	if row.Kind != dashboard.Backup {
		t.Errorf("the kind is %q", row.Kind)
	}
}

func TestOneDearVaultDoesNotCountForAll(t *testing.T) {
	t.Parallel()
	w := newWorld(t, testchain.Shared(t))
	compact, bls := w.vault(anchor.Terms{}), w.vault(anchor.Terms{Scheme: uint8(audit.BLS)})
	r := w.watch(Config{}, compact, bls)
	r.settle()
	account := compact.Status().Provider
	if payer := r.vaults.payers()[account]; payer.Vaults != 2 || payer.Gas != (450_000+10_000_000)/2 {
		t.Errorf("the provider is counted as %+v", payer)
	}
}
