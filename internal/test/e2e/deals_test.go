package e2e

import (
	"crypto/ecdsa"
	"errors"
	"math/big"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/accounts/abi/bind"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/ethclient"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/keyfile"
	"github.com/holdfast-audit/holdfast/internal/test/rig/harness"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

const (
	milliether = int64(1e15)
	dealDay    = 24 * time.Hour
)

// usualOffer has each period earn a milliether, and a penalty cost ten.
var usualOffer = []string{"HOLDFAST_PRICE=1gwei", "HOLDFAST_LEAST_PRICE=0.001 ether", "HOLDFAST_STAKE=0.1ether", "HOLDFAST_DEAL_NOTICE=1"}

// dealing is an owner with one stored file, at a provider that offers deals.
type dealing struct {
	*owner
	clock *testchain.Chain // nil on geth
}

func newDealing(t *testing.T) dealing {
	t.Parallel()
	testchain.NeedsVersion(t, 2)
	clock := testchain.New(t)
	return dealing{dealOn(t, chain{clock.URL, clock.Contract.Hex()}), clock}
}

func dealOn(t *testing.T, on chain) *owner {
	p := &provider{chain: on, url: "http://127.0.0.1:0", store: filepath.Join(t.TempDir(), "store"), party: testtool.NewParty(t)}
	p.party.Env = usualOffer
	p.start()
	o := newOwner(t, p, "--notice", "1h")
	o.write("thesis", random("thesis", 100*kiB))
	o.put("thesis")
	return o
}

func (p *provider) offer(settings ...string) {
	p.stop()
	p.party.Env = settings
	p.start()
}

// providerDeal runs a deal command as the provider.
func (o *owner) providerDeal(args ...string) testtool.Result {
	o.t.Helper()
	return o.provider.party.Run(o.provider.with(slices.Concat([]string{"--json", "deal"}, args, []string{"--vault", o.vault})...)...)
}

// awaitDeal reads the chain as a stranger does, so the owner stays offline.
func (o *owner) awaitDeal(field string, least int64) (status testtool.Object) {
	o.t.Helper()
	stranger := testtool.NewParty(o.t)
	eventually(o.t, field+" to grow", func() bool {
		status = stranger.JSON(o.provider.with("deal", "status", "--vault", o.vault)...).Last()
		return amountIn(status, field) >= least
	})
	return status
}

func amountIn(object testtool.Object, field string) int64 {
	amount, _ := new(big.Int).SetString(object.Text(field), 10)
	return amount.Int64()
}

func (d dealing) start(options ...string) testtool.Object {
	d.t.Helper()
	return d.JSON(slices.Concat([]string{"deal", "start", "--period", "1d", "--yes"}, options)...).Last()
}

func (d dealing) provePeriod(paid int64) testtool.Object {
	d.t.Helper()
	d.clock.Advance(d.t, dealDay)
	return d.awaitDeal("periods_paid", paid)
}

func (d dealing) expectNoDeal() {
	d.t.Helper()
	equal(d.t, "the records of deals", len(d.history("--type", "deal")), 0)
}

func (p *provider) key(t testing.TB) *ecdsa.PrivateKey {
	secret, err := keyfile.Load(filepath.Join(p.party.Home, "account.key"), keyfile.Account, "")
	must(t, err)
	key, err := crypto.ToECDSA(secret[:])
	must(t, err)
	return key
}

func TestAProviderEarnsPaysAndEarnsAgainOnGethWithTheOwnerOffline(t *testing.T) {
	t.Parallel()
	testtool.SkipUnlessLong(t)
	testchain.NeedsVersion(t, 2)
	o := dealOn(t, newGeth(t))
	_, data, _ := o.putAlone("photos", 300*kiB)
	o.JSON("deal", "start", "--period", "10s", "--deposit", "1ether", "--yes")
	o.awaitDeal("periods_paid", 1)

	o.flip(data, 1)
	failing := o.awaitDeal("periods_unpaid", 1)
	paying := o.awaitDeal("penalties", amountIn(failing, "penalties")+10*milliether)
	has(t, paying, "earned", failing.Text("earned"), "stake", 100*milliether-amountIn(paying, "penalties"))
	has(t, o.JSON("status").Last(), "state", "failed")

	o.JSON("repair")
	earning := o.awaitDeal("periods_paid", paying.Int("periods_paid")+1)
	has(t, earning, "earned", earning.Int("periods_paid")*milliether)
	has(t, o.JSON("deal", "withdraw").Last(), "owner_due", 0, "withdrawn", earning.Text("penalties"))
	between(t, "what the provider withdrew", amountIn(o.providerDeal("withdraw").Expect(0).Last(), "withdrawn"), amountIn(earning, "earned"), 1e18)
	outcomes := slices.Compact(column(where(o.history("--verify", "--outcome", "passed,failed"), "paid", true), "outcome"))
	equal(t, "the deal's rounds", outcomes, []string{"passed", "failed", "passed"})
	o.restores("photos")
}

func TestADealFromItsOfferToTheLastWithdrawal(t *testing.T) {
	d := newDealing(t)
	d.Run("deal", "status").Expect(1, "has no deal")
	offer := d.JSON("deal", "start", "--period", "1d", "--deposit", "0.003ether", "--dry-run").Last()
	has(t, offer, "monthly_cost", 30*milliether, "least_deposit", 2*milliether, "stake", 100*milliether, "penalty", 10*milliether)
	started := d.start("--offer", offer.Text("offer"), "--deposit", "0.003", "ether")
	has(t, started, "deal", 1, "stake", 100*milliether)
	matches(t, "the transaction", started.Text("tx"), hashPattern)
	d.Run("deal", "start", "--period", "1d", "--deposit", "1ether", "--yes").Expect(1, "is not over")
	has(t, d.awaitDeal("periods_paid", 1), "state", "running", "deposit", 2*milliether)
	has(t, d.provePeriod(2), "state", "notice", "notice_by", "deposit", "deposit", milliether)

	d.Run("deal", "fund", "1gwei").Expect(2, "nothing was paid in", "more")
	has(t, d.JSON("deal", "fund", "0.01", "ether", "--max-size", "2GiB").Last(), "state", "running", "deposit", 11*milliether)
	d.Run("deal", "fund", "0", "--max-size", "1GiB").Expect(2, "can only rise")
	has(t, d.providerDeal("fund", "0.05ether").Expect(0).Last(), "stake", 150*milliether)
	has(t, d.providerDeal("withdraw").Expect(0).Last(), "withdrawn", 2*milliether, "earned", 2*milliether, "stake", 150*milliether)
	has(t, d.JSON("deal", "withdraw").Last(), "withdrawn", 0)
	stranger, _ := newAuditor(t)
	stranger.Run(d.provider.with("deal", "end", "--vault", d.vault)...).Expect(2, "the key of neither")

	has(t, d.providerDeal("end").Expect(0).Last(), "state", "notice", "notice_by", "provider")
	has(t, d.JSON("deal", "end").Last(), "notice_by", "provider", "tx", "")
	d.Run("deal", "fund", "1ether").Expect(1, "nothing was paid in", "has given notice")
	d.provePeriod(3)
	d.clock.Advance(t, dealDay)
	has(t, d.start("--deposit", "1ether"), "deal", 2)
	// The first deal is no longer the newest, and still pays out.
	equal(t, "the owner's withdrawals", column(d.JSON("deal", "withdraw").Objects(), "deal", "withdrawn"), []string{"2:0", "1:10000000000000000"})
	has(t, d.providerDeal("withdraw").Expect(0).Last(), "deal", 1, "state", "over", "withdrawn", 151*milliether, "deposit", 0, "stake", 0)
}

func TestBadInputMovesNoMoney(t *testing.T) {
	d := newDealing(t)
	start := func(options ...string) testtool.Result {
		return d.Run(slices.Concat([]string{"deal", "start", "--period", "1d", "--deposit", "1ether"}, options)...)
	}
	for deposit, phrase := range map[string]string{"1": "needs a unit", "1,5ether": "comma", "0.5wei": "decimals", "1gwei": "too small"} {
		start("--yes", "--deposit", deposit).Expect(2, phrase)
	}
	start("--yes", "--deposit", "5000ether").Expect(1, "must pay in 5000")
	start("--yes", "--judge", "never").Expect(2, "--judge is always or on-demand")
	start("--yes", "--period", "2s").Expect(1, "period of at least 5s")
	start("--yes", "--max-size", "1kB").Expect(2, "already")
	shown := start().Expect(2, "nothing was paid in", "--yes --offer 0x")
	matches(t, "the offer", shown.Stdout, `(?s)0\.03 ether a month.*You lose.*It loses.*0\.01 ether.*stake of 0\.1 ether.*no outside review`)

	d.provider.offer(append(slices.Clone(usualOffer), "HOLDFAST_PRICE=2gwei")...)
	start("--yes", "--offer", strings.Fields(shown.Stdout)[1]).Expect(1, "nothing was paid in", "has changed")
	d.provider.offer()
	start("--yes").Expect(1, "offers no deals")
	d.expectNoDeal()

	serve := func(flags ...string) testtool.Result {
		return testtool.NewParty(t).Run(d.provider.with(append([]string{"provider", "--listen", "127.0.0.1:0"}, flags...)...)...)
	}
	serve("--price", "1gwei").Expect(2, "needs --stake")
	serve("--price", "0.01", "--stake", "1ether").Expect(2, "--price", "needs a unit")
	serve("--price", "1gwei", "--stake", "1gwei", "--penalty", "1ether").Expect(2, "more than that")
	serve("--price", "1", "--stake", "1", "--token", d.address).Expect(2, "not an ERC-20 token")
}

func TestAChainWithoutRandaoNeedsBothPartiesTrust(t *testing.T) {
	t.Parallel()
	testchain.NeedsVersion(t, 2)
	clock := testchain.New(t)
	rollup := testchain.NewProxy(t, clock.Node)
	mixHash := regexp.MustCompile(`"mixHash":"0x\w+"`)
	rollup.InjectInto("eth_getBlockByNumber", func(c testchain.Call) []byte {
		return mixHash.ReplaceAll(c.Forward(), []byte(`"mixHash":"`+crypto.Keccak256Hash().Hex()+`"`))
	})
	d := dealing{dealOn(t, chain{rollup.URL, clock.Contract.Hex()}), clock}
	start := []string{"deal", "start", "--period", "1d", "--deposit", "1ether", "--yes"}
	d.Run(start...).Expect(1, "no randomness", "--trust-sequencer")
	d.Run(append(start, "--trust-sequencer")...).Expect(1, "has not chosen to trust")
	d.expectNoDeal()
	d.provider.offer(append(slices.Clone(usualOffer), "HOLDFAST_TRUST_SEQUENCER=true")...)
	d.JSON(append(start, "--trust-sequencer")...)
	d.awaitDeal("periods_paid", 1)
	has(t, where(d.history("--verify"), "paid", true)[0], "outcome", "passed", "recheck", "agrees")
}

func TestTheDepositComesBackIfNoStakeFollows(t *testing.T) {
	t.Parallel()
	testchain.NeedsVersion(t, 2)
	clock := testchain.New(t)
	node := testchain.NewProxy(t, clock.Node)
	d := dealing{dealOn(t, chain{node.URL, clock.Contract.Hex()}), clock}
	node.InjectInto("eth_sendRawTransaction", func(c testchain.Call) []byte { return c.Failure("the node takes no transactions") })
	starting := d.Start("deal", "start", "--period", "1d", "--deposit", "1ether", "--yes", "--rpc", clock.URL)
	has(t, d.awaitProposal(), "state", "proposed", "deposit", int64(1e18))
	clock.Advance(t, time.Hour)
	starting.Wait().Expect(1, "did not put up its stake", "back in the owner's account")
	has(t, d.JSON("deal", "status").Last(), "state", "over", "deposit", 0, "owner_due", 0)
}

func (d dealing) awaitProposal() testtool.Object {
	eventually(d.t, "the proposal", func() bool { return d.Run("deal", "status").Code == 0 })
	return d.JSON("deal", "status").Last()
}

func TestADealInAToken(t *testing.T) {
	d := newDealing(t)
	node, err := ethclient.Dial(d.clock.URL)
	must(t, err)
	defer node.Close()
	key := testchain.Key()
	d.clock.Client(t, key)
	minter, err := bind.NewKeyedTransactorWithChainID(key, big.NewInt(1337))
	must(t, err)
	minter.GasLimit = 5_000_000
	mined := func(tx *types.Transaction, err error) {
		must(t, err)
		eventually(t, "the token's transaction", func() bool { return second(node.TransactionReceipt(t.Context(), tx.Hash())) == nil })
		minter.Nonce = new(big.Int).SetUint64(tx.Nonce() + 1)
	}
	address, tx, token, err := harness.DeployToken(minter, node, "USDX", 6)
	mined(tx, err)
	providerAccount := crypto.PubkeyToAddress(d.provider.key(t).PublicKey)
	d.provider.offer("HOLDFAST_TOKEN="+address.Hex(), "HOLDFAST_PRICE=0.004", "HOLDFAST_LEAST_PRICE=0.25 USDX", "HOLDFAST_STAKE=50")
	start := []string{"deal", "start", "--period", "1d", "--yes", "--deposit"}
	d.Run(append(start, "12.5")...).Expect(1, "can't put up its stake")
	mined(token.Mint(minter, providerAccount, big.NewInt(50e6)))
	d.Run(append(start, "1ether")...).Expect(2, "is a token, USDX", address.Hex())
	d.Run(append(start, "12.5")...).Expect(1, "has 0 USDX, and must pay in 12.5 USDX")
	mined(token.Mint(minter, common.HexToAddress(d.address), big.NewInt(20e6)))
	mined(token.SetFaults(minter, harness.TokenFaults{FeePerMille: 1}))
	d.Run(append(start, "12")...).Expect(1, "takes a fee")
	d.expectNoDeal()

	mined(token.SetFaults(minter, harness.TokenFaults{ReturnsNothing: true, ApprovesOnlyFromZero: true}))
	has(t, d.JSON(append(start, "12.5usdx")...).Last(), "stake", 50_000_000, "token", strings.ToLower(address.Hex()))
	has(t, d.awaitDeal("periods_paid", 1), "deposit", 12_250_000, "earned", 250_000)
	mined(token.SetBlocked(minter, providerAccount, true))
	d.providerDeal("withdraw").Expect(1, "blocked")
	d.providerDeal("withdraw", "--to", minter.From.Hex()).Expect(0)
	balance, err := token.BalanceOf(nil, minter.From)
	must(t, err)
	equal(t, "what the other account got", balance, 250_000)

	t.Log("a token that breaks when it is asked for its decimals keeps nobody in the deal")
	broken := testchain.NewProxy(t, d.clock.Node)
	broken.InjectInto("eth_call", func(c testchain.Call) []byte {
		if strings.Contains(string(c.Params[0]), `"0x313ce567"`) {
			return c.Failure("out of gas")
		}
		return c.Forward()
	})
	has(t, d.JSON("deal", "end", "--rpc", broken.URL).Last(), "notice_by", "owner")
}

func second[T any](_ T, err error) error { return err }

// postWrongProof plays a provider that has lost the data, and hopes that nobody looks.
func (d dealing) postWrongProof() {
	ctx, cheat := d.t.Context(), d.clock.Client(d.t, d.provider.key(d.t))
	id := common.HexToHash(d.vault)
	deal, err := cheat.Escrow().Deal(ctx, id, 0)
	must(d.t, err)
	var honest *anchor.Ending
	errFound := errors.New("found")
	_ = cheat.Follow(ctx, 0, []common.Hash{id}, func(e anchor.Event) error {
		if honest = e.Ended; honest != nil {
			return errFound
		}
		return nil
	})
	round, _, err := cheat.Escrow().Open(ctx, deal.Terms)
	must(d.t, err)
	round, err = cheat.Escrow().Draw(ctx, round)
	must(d.t, err)
	outcome, err := cheat.Answer(ctx, anchor.Answer{Round: round, Extents: honest.Extents, Proof: honest.Evidence[common.HashLength:]})
	must(d.t, err)
	equal(d.t, "the replayed proof", outcome, anchor.Posted)
}

func TestAWrongPostedProofIsJudgedByWatchOrByAStranger(t *testing.T) {
	d := newDealing(t)
	d.start("--deposit", "1ether", "--judge", "on-demand")
	eventually(t, "a posted proof", func() bool { return len(where(d.history(), "verified_by", "posted")) == 1 })
	has(t, d.JSON("deal", "judge").Last(), "outcome", "passed", "tx", "")
	d.provider.stop()

	d.clock.Advance(t, dealDay)
	d.postWrongProof()
	has(t, d.JSON("status").Last(), "state", "failed")
	has(t, where(d.exits(3, "history", "--verify").Objects(), "round", 2)[0], "verified_by", "posted", "outcome", "failed", "paid", true)
	stranger := testtool.NewParty(t)
	command := func(name string) []string { return d.provider.with("--json", "deal", name, "--vault", d.vault) }
	has(t, stranger.Run(command("judge")...).Expect(3, "wrong proof").Last(), "round", 2, "outcome", "failed")
	has(t, stranger.Run(command("withdraw")...).Expect(0).Last(), "withdrawn", 10*milliether, "stake", 50*milliether, "penalties", 40*milliether)
	has(t, where(d.history(), "round", 2)[0], "verified_by", "contract", "outcome", "failed")

	d.clock.Advance(t, dealDay)
	d.postWrongProof()
	watch := d.Start("watch", "--schedule", "@yearly", "--listen", "127.0.0.1:0")
	has(t, d.awaitDeal("penalties", 80*milliether), "stake", 0, "periods_paid", 1)
	watch.Stop()
}

func TestAMoveGivesNoticeAndTheMoneyStillComesOut(t *testing.T) {
	d := newDealing(t)
	d.start("--deposit", "1ether")
	d.awaitDeal("periods_paid", 1)
	next := serveToo(t, d.provider)
	d.Run("migrate", "--to-contract", next.contract).Expect(0, "deal 1 on", "nothing takes its place")
	d.write("thesis", random("second draft", 100*kiB))
	d.put("thesis")
	d.JSON("prune", "--keep-last", "1")
	// The vault's own notice of an hour has long run, and the provider still proves the state that it left behind.
	has(t, d.provePeriod(2), "notice_by", "owner", "periods_unpaid", 0)
	d.clock.Advance(t, 5*dealDay)
	has(t, d.JSON("deal", "withdraw").Last(), "withdrawn", 998*milliether, "penalties", 0, "contract", strings.ToLower(d.provider.contract))
	has(t, d.provider.party.JSON("deal", "withdraw").Last(), "withdrawn", 102*milliether)
}

func TestAHomeWithBothKeysSaysWhoPaysIn(t *testing.T) {
	d := newDealing(t)
	d.start("--deposit", "1ether")
	write(t, filepath.Join(d.Home, "account.key"), read(t, filepath.Join(d.provider.party.Home, "account.key")))
	must(t, os.Chmod(filepath.Join(d.Home, "account.key"), 0o600))
	d.awaitDeal("periods_paid", 1)
	fund := []string{"deal", "fund", "0.001ether", "--vault", d.vault}
	d.Run(fund...).Expect(2, "--as owner or --as provider")
	has(t, d.JSON(append(fund, "--as", "provider")...).Last(), "stake", 101*milliether, "deposit", 999*milliether)
	has(t, d.JSON(append(fund, "--as", "owner")...).Last(), "stake", 101*milliether, "deposit", 1000*milliether)
	has(t, d.JSON("deal", "withdraw").Last(), "withdrawn", 0)
	has(t, d.JSON("deal", "withdraw", "--vault", d.vault).Last(), "withdrawn", milliether)
}
