package escrow_test

import (
	"bytes"
	"crypto/ecdsa"
	"flag"
	"math/big"
	"os"
	"sync"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/tracing"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/holiman/uint256"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/anchor/internal/escrow"
	"github.com/holdfast-audit/holdfast/bindings"
	"github.com/holdfast-audit/holdfast/internal/test/rig/harness"
)

var escrowCode = flag.String("escrow-code", "", "test the escrow whose creation code is in this `file`, in hex")

var (
	auditCalls, escrowCalls = bindings.NewHoldfast(), escrow.NewEscrow()
	auditABI, tokenABI      = must(bindings.HoldfastMetaData.ParseABI()), must(harness.TokenMetaData.GetAbi())
	errorNames              = map[[4]byte]string{}
)

// party is an account. Its key is the same in each run, so that a seed repeats one.
type party struct {
	name string
	key  *ecdsa.PrivateKey
	at   common.Address
}

func newParty(name string) *party {
	key := must(crypto.ToECDSA(crypto.Keccak256([]byte(name))))
	return &party{name, key, crypto.PubkeyToAddress(key.PublicKey)}
}

var (
	owner, provider, auditor, stranger = newParty("owner"), newParty("provider"), newParty("auditor"), newParty("stranger")
	parties                            = []*party{owner, provider, auditor, stranger}
	ether                              common.Address
)

// wealth is what each party starts with, in ether and in the token.
const wealth = 1e15

// rig is a chain with the contracts and a token on it.
type rig struct {
	*chain
	t                    testing.TB
	audit, escrow, token common.Address
	vaults               int
}

var (
	deployed *rig
	forking  sync.Mutex
)

// TestMain deploys before any test runs, so that a mutant which can't be deployed does not count as caught.
func TestMain(m *testing.M) {
	flag.Parse()
	for _, declared := range auditABI.Errors {
		errorNames[[4]byte(declared.ID[:])] = declared.Name
	}
	for _, declared := range must(escrow.EscrowMetaData.ParseABI()).Errors {
		errorNames[[4]byte(declared.ID[:])] = declared.Name
	}
	code := escrow.EscrowMetaData.Bin
	if *escrowCode != "" {
		code = string(must(os.ReadFile(*escrowCode)))
	}
	deployed = deploy(common.FromHex(code))
	m.Run()
}

// deploy puts the hash of the given escrow into the audit contract's code, in place of the real one's.
func deploy(code []byte) *rig {
	r := &rig{chain: newChain()}
	r.mine(1)
	pinned := crypto.Keccak256(common.FromHex(escrow.EscrowMetaData.Bin))
	r.audit = r.create(bytes.ReplaceAll(common.FromHex(bindings.HoldfastMetaData.Bin), pinned, crypto.Keccak256(code)))
	if refusal := r.toAudit(stranger, auditCalls.PackCreateEscrow(code)).refusal; refusal != "" {
		panic("create the escrow: " + refusal)
	}
	r.escrow = must(auditCalls.UnpackEscrow(r.toAudit(stranger, auditCalls.PackEscrow()).output))
	r.token = r.create(append(common.FromHex(harness.TokenMetaData.Bin), must(tokenABI.Pack("", "TOK", uint8(6)))...))
	for _, p := range parties {
		r.state.SetBalance(p.at, uint256.NewInt(wealth), tracing.BalanceChangeUnspecified)
		r.toToken(p, "mint", p.at, big.NewInt(wealth))
		r.toToken(p, "approve", r.escrow, big.NewInt(wealth))
	}
	return r
}

func newRig(t testing.TB) *rig {
	forking.Lock()
	defer forking.Unlock()
	r := deployed.fork()
	r.t = t
	return r
}

func (r *rig) fork() *rig {
	other := *r
	other.chain = r.chain.fork()
	return &other
}

func (r *rig) toAudit(from *party, data []byte) receipt  { return r.send(from.at, r.audit, 0, data) }
func (r *rig) toEscrow(from *party, data []byte) receipt { return r.send(from.at, r.escrow, 0, data) }

func (r *rig) toToken(from *party, method string, args ...any) []byte {
	got := r.send(from.at, r.token, 0, must(tokenABI.Pack(method, args...)))
	if got.refusal != "" {
		panic(method + ": " + got.refusal)
	}
	return got.output
}

// payIn makes a call that takes an amount of a currency.
func (r *rig) payIn(from *party, currency common.Address, amount int64, data []byte) receipt {
	if currency != ether {
		amount = 0
	}
	return r.send(from.at, r.escrow, amount, data)
}

func (r *rig) balance(currency, account common.Address) int64 {
	if currency == ether {
		return int64(r.state.GetBalance(account).Uint64())
	}
	return new(big.Int).SetBytes(r.toToken(stranger, "balanceOf", account)).Int64()
}

// sign does not validate, since the contract's own checks are under test.
func (r *rig) sign(by *party, m anchor.Message) []byte {
	domain := hashOf(crypto.Keccak256Hash([]byte("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)")),
		crypto.Keccak256Hash([]byte("Holdfast")), crypto.Keccak256Hash([]byte("1")), common.BigToHash(chainConfig.ChainID), common.BytesToHash(r.audit[:]))
	signature := must(crypto.Sign(crypto.Keccak256([]byte{0x19, 0x01}, domain[:], m.State().Bytes()), by.key))
	signature[crypto.RecoveryIDOffset] += 27
	return signature
}

// hashOf is keccak256(abi.encode(words...)).
func hashOf(words ...common.Hash) common.Hash {
	var encoded []byte
	for _, word := range words {
		encoded = append(encoded, word[:]...)
	}
	return crypto.Keccak256Hash(encoded)
}

func (r *rig) ok(got receipt) receipt {
	r.t.Helper()
	r.refused(got, "")
	return got
}

func (r *rig) refused(got receipt, name string) {
	r.t.Helper()
	equal(r.t, "the refusal", got.refusal, name)
}

func equal[T comparable](t testing.TB, what string, got, want T) {
	if got != want {
		t.Helper()
		t.Fatalf("%s:\n got %+v\nwant %+v", what, got, want)
	}
}

// must is for the steps that set a test up.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
