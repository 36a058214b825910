package anchor_test

import (
	"crypto/ecdsa"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/ethclient"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

func rawClient(t testing.TB, node testchain.Node) *ethclient.Client {
	client := must(ethclient.Dial(node.URL))
	t.Cleanup(client.Close)
	return client
}

// signUnchecked signs what Sign would refuse to.
func signUnchecked(domain anchor.Domain, key *ecdsa.PrivateKey, m anchor.Message) []byte {
	signature := must(crypto.Sign(domain.Digest(m), key))
	signature[64] += 27
	return signature
}

func TestCreateRefusesBadTerms(t *testing.T) {
	t.Parallel()
	chain := testchain.Shared(t)
	ownerKey, providerKey := testchain.Key(), testchain.Key()
	reader, raw := chain.Client(t, nil), rawClient(t, chain.Node)
	create := func(change func(*anchor.Terms)) error {
		terms := propose(t, reader.WithKey(ownerKey), reader.WithKey(providerKey)).terms
		change(&terms)
		signer := providerKey
		if terms.Provider == terms.Owner {
			signer = ownerKey
		}
		data := terms.Calldata(signUnchecked(reader.Domain(), ownerKey, terms), signUnchecked(reader.Domain(), signer, terms))
		return anchor.Explain(second(raw.CallContract(t.Context(), ethereum.CallMsg{To: &chain.Contract, Data: data}, nil)))
	}
	ok(t, create(func(t *anchor.Terms) { t.Window, t.Note = anchor.MaxWindow, make([]byte, anchor.MaxNote) }))
	for _, c := range []struct {
		refusal string
		change  func(*anchor.Terms)
	}{
		{"ProviderCannotAudit", func(t *anchor.Terms) { t.Provider = t.Owner }},
		{"BadProviderSignature", func(t *anchor.Terms) { t.Provider = common.Address{} }},
		{"BadWindow", func(t *anchor.Terms) { t.Window = 0 }},
		{"BadWindow", func(t *anchor.Terms) { t.Window = anchor.MaxWindow + time.Second }},
		{"BadGap", func(t *anchor.Terms) { t.MinInterval, t.MaxGap = time.Hour, time.Minute }},
		{"NoteTooLong", func(t *anchor.Terms) { t.Note = make([]byte, anchor.MaxNote+1) }},
		{"UnknownScheme", func(t *anchor.Terms) { t.Scheme = 4 }},
		{"BadMaxSamples", func(t *anchor.Terms) { t.MaxSamples = 0 }},
		{"BadKey", func(t *anchor.Terms) { t.Key = make([]byte, len(t.Key)) }},
		{"BadKey", func(t *anchor.Terms) { t.Scheme = uint8(audit.BLS) }},
		{"BadKey", func(t *anchor.Terms) { t.Scheme = uint8(audit.Algebraic) }},
	} {
		refused(t, create(c.change), c.refusal)
	}
	for scheme, keySize := range map[audit.Scheme]int{audit.Compact: 768, audit.BLS: 512, audit.Algebraic: 32} {
		withSamples := func(n int) func(*anchor.Terms) {
			return func(t *anchor.Terms) { t.Scheme, t.Key, t.MaxSamples = uint8(scheme), t.Key[:keySize], uint32(n) }
		}
		ok(t, create(withSamples(scheme.MaxSamples())))
		refused(t, create(withSamples(scheme.MaxSamples()+1)), "BadMaxSamples")
	}
}

func TestCreateNeedsBothSignaturesOnce(t *testing.T) {
	t.Parallel()
	chain, providerKey := testchain.Shared(t), testchain.Key()
	d := propose(t, chain.Client(t, testchain.Key()), chain.Client(t, providerKey))
	byOwner, byProvider := must(d.owner.Sign(d.terms)), must(d.provider.Sign(d.terms))
	refused(t, second(d.owner.Create(d.ctx, d.terms, byOwner, byOwner)), "BadProviderSignature")
	refused(t, second(d.owner.Create(d.ctx, d.terms, nil, byProvider)), "BadOwnerSignature")
	for _, elsewhere := range []anchor.Domain{{ChainID: 1, Contract: chain.Contract}, {ChainID: 1337, Contract: common.Address{1}}} {
		refused(t, second(d.owner.Create(d.ctx, d.terms, byOwner, must(elsewhere.Sign(providerKey, d.terms)))), "BadProviderSignature")
	}
	harsher := d.terms
	harsher.Window = time.Second
	refused(t, second(d.owner.Create(d.ctx, harsher, must(d.owner.Sign(harsher)), byProvider)), "BadProviderSignature")
	is(t, second(d.owner.Vault(d.ctx, d.id)), anchor.ErrNoVault)

	ok(t, second(d.provider.Create(d.ctx, d.terms, byOwner, byProvider)))
	is(t, second(d.create()), anchor.ErrVaultExists)
	equal(t, "the first state", d.status().State, d.terms.State())
	is(t, second(d.owner.Open(d.ctx, d.request())), anchor.ErrEmpty)

	want := []common.Hash{d.id, propose(t, d.owner, d.provider).start().id}
	equal(t, "the owner's vaults are listed", slices.Equal(must(d.owner.OwnedBy(d.ctx, d.owner.Address())), want), true)
	equal(t, "the provider's are", slices.Equal(must(d.owner.ProvidedBy(d.ctx, d.provider.Address())), want), true)
	equal(t, "vaults that the provider owns", len(must(d.owner.OwnedBy(d.ctx, d.provider.Address()))), 0)
}

func TestUpdatesAreCountersignedAndOrdered(t *testing.T) {
	t.Parallel()
	chain, ownerKey, providerKey := testchain.Shared(t), testchain.Key(), testchain.Key()
	d := propose(t, chain.Client(t, ownerKey), chain.Client(t, providerKey)).start()
	for refusal, changes := range map[string][]func(*anchor.Command){
		"NoSuchVault":   {func(m *anchor.Command) { m.Vault[0]++ }},
		"StaleState":    {func(m *anchor.Command) { m.Seq++ }, func(m *anchor.Command) { m.Seq-- }, func(m *anchor.Command) { m.Previous[0]++ }},
		"Expired":       {func(m *anchor.Command) { m.Expiry = m.Expiry.Add(-2 * time.Hour) }},
		"ExpiryTooFar":  {func(m *anchor.Command) { m.Expiry = m.Expiry.Add(anchor.MaxLifetime) }},
		"HeadTooLong":   {func(m *anchor.Command) { m.Head = make([]byte, anchor.MaxHead+1) }},
		"TooManyBlocks": {func(m *anchor.Command) { m.Blocks = 1 << 40 }},
	} {
		for _, change := range changes {
			m, domain := d.next(), d.owner.Domain()
			change(&m)
			refused(t, second(d.owner.Update(d.ctx, m, signUnchecked(domain, ownerKey, m), signUnchecked(domain, providerKey, m))), refusal)
		}
	}
	m := d.next()
	byOwner, byProvider := must(d.owner.Sign(m)), must(d.provider.Sign(m))
	refused(t, second(d.owner.Update(d.ctx, m, byOwner, nil)), "BadProviderSignature")
	refused(t, second(d.provider.Update(d.ctx, m, byProvider, byProvider)), "BadOwnerSignature")
	for _, change := range []func(*anchor.Command){
		func(m *anchor.Command) { m.Kind++ }, func(m *anchor.Command) { m.Version++ }, func(m *anchor.Command) { m.PackRoot[0]++ },
		func(m *anchor.Command) { m.CatalogRoot[0]++ }, func(m *anchor.Command) { m.ExtentsHash[0]++ }, func(m *anchor.Command) { m.Blocks++ },
		func(m *anchor.Command) { m.Head = m.Head[1:] }, func(m *anchor.Command) { m.Expiry = m.Expiry.Add(time.Second) },
	} {
		changed := m
		change(&changed)
		refused(t, second(d.owner.Update(d.ctx, changed, must(d.owner.Sign(changed)), byProvider)), "BadProviderSignature")
		is(t, d.owner.Domain().Check(changed, byProvider, d.provider.Address()), anchor.ErrSignature)
	}
	ok(t, d.owner.Domain().Check(m, byProvider, d.provider.Address()))

	receipt := must(chain.Client(t, testchain.Key()).Update(d.ctx, m, byOwner, byProvider))
	is(t, second(d.owner.Update(d.ctx, m, byOwner, byProvider)), anchor.ErrStale)
	v := must(d.owner.Vault(d.ctx, d.id))
	equal(t, "the state", v.State, m.State())
	equal(t, "the update's stamp", v.Latest.Stamp, receipt.Stamp)
	equal(t, "the head", string(v.Latest.Head), string(m.Head))
	first := must(d.owner.UpdateAt(d.ctx, d.id, 1))
	equal(t, "the first update's state", first.State(), m.Previous)
	before := must(d.owner.VaultAt(d.ctx, d.id, must(d.owner.HeadAt(d.ctx, receipt.Block-1))))
	equal(t, "the state a chain block earlier", before.Latest.State(), m.Previous)
	is(t, second(d.owner.VaultAt(d.ctx, d.id, anchor.Head{})), anchor.ErrNoVault)
}

func TestEachFunctionRefusesAStranger(t *testing.T) {
	t.Parallel()
	chain := testchain.Shared(t)
	d, stranger := newVault(t, chain.Node), chain.Client(t, testchain.Key())
	round, attested := d.open(), d.openAttested()
	for _, c := range []*anchor.Client{stranger, d.provider} {
		refused(t, second(c.Open(d.ctx, d.request())), "NotAuditor")
		_, errs := c.OpenBatch(d.ctx, []anchor.Request{d.request(), d.request()})
		refused(t, errs[1], "NotAuditor")
		refused(t, second(c.SetAuditor(d.ctx, d.id, c.Address(), true)), "NotOwner")
		refused(t, second(c.Attest(d.ctx, attested, anchor.Passed, common.Hash{})), "NotOpener")
		is(t, second(c.Expire(d.ctx, d.id, round.Number)), anchor.ErrStillOpen)
	}
	for _, c := range []*anchor.Client{stranger, d.owner} {
		refused(t, c.Concede(d.ctx, round), "NotProvider")
		refused(t, second(c.Answer(d.ctx, d.honest(round))), "NotProvider")
		_, errs := c.AnswerBatch(d.ctx, []anchor.Answer{{Round: round}, d.honest(round)})
		refused(t, errs[0], "NotProvider")
	}
	_, _, err := stranger.CloseVault(d.ctx, d.id)
	refused(t, err, "NotAParty")
	equal(t, "the history", outline(d.history(anchor.Query{})), "create update open open")
}

func TestOwnerNamesAndRemovesAuditors(t *testing.T) {
	t.Parallel()
	chain := testchain.Shared(t)
	d, auditor, other := newVault(t, chain.Node), chain.Client(t, testchain.Key()), common.Address{7}
	refused(t, second(d.owner.SetAuditor(d.ctx, d.id, d.provider.Address(), true)), "ProviderCannotAudit")
	for _, account := range []common.Address{auditor.Address(), auditor.Address(), other} {
		ok(t, second(d.owner.SetAuditor(d.ctx, d.id, account, true)))
	}
	equal(t, "the auditors", len(must(d.owner.Auditors(d.ctx, d.id))), 2)
	equal(t, "the opener", must(auditor.Open(d.ctx, d.request())).Opener, auditor.Address())

	ok(t, second(d.owner.SetAuditor(d.ctx, d.id, auditor.Address(), false)))
	is(t, second(auditor.Open(d.ctx, d.request())), anchor.ErrNotAllowed)
	equal(t, "the removed one is an auditor", must(d.owner.IsAuditor(d.ctx, d.id, auditor.Address())), false)
	equal(t, "the other is", must(d.owner.IsAuditor(d.ctx, d.id, other)), true)

	concurrently(63, func(i int) { must(d.owner.SetAuditor(d.ctx, d.id, common.Address{1, byte(i)}, true)) })
	refused(t, second(d.owner.SetAuditor(d.ctx, d.id, auditor.Address(), true)), "TooManyAuditors")
	equal(t, "the history", outline(d.history(anchor.Query{})), "create update open")
}

func TestClosingGivesNoticeAndEscapesNoRound(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	d := newVault(t, chain.Node, func(terms *anchor.Terms) { terms.Notice = 10 * time.Minute })
	receipt, end, err := d.provider.CloseVault(d.ctx, d.id)
	ok(t, err)
	equal(t, "the notice", end.Sub(receipt.Time), 10*time.Minute)
	_, _, err = d.owner.CloseVault(d.ctx, d.id)
	is(t, err, anchor.ErrClosing)
	ok(t, second(d.submit(d.next())))
	answered, _ := d.open(), d.open()
	equal(t, "closed during the notice", d.status().Closed, false)

	chain.Advance(t, 10*time.Minute)
	equal(t, "closed after it", d.status().Closed, true)
	is(t, second(d.submit(d.next())), anchor.ErrClosed)
	is(t, second(d.owner.Open(d.ctx, d.request())), anchor.ErrClosed)
	is(t, second(d.create()), anchor.ErrVaultExists)
	d.judged(d.honest(answered), anchor.Passed)
	chain.Advance(t, time.Hour)
	equal(t, "the rounds", d.status().Verified, anchor.Tally{Passed: 1, Missed: 1})
}
