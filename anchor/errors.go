package anchor

import (
	"errors"
	"fmt"
	"sync"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"

	"github.com/holdfast-audit/holdfast/anchor/internal/escrow"
	"github.com/holdfast-audit/holdfast/anchor/internal/node"
	"github.com/holdfast-audit/holdfast/bindings"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

// Errors to branch on with errors.Is.
var (
	ErrUnreachable = node.ErrUnreachable
	ErrWrongChain  = node.ErrWrongChain
	ErrNoContract  = errors.New("there is no Holdfast contract")
	ErrNoFunds     = node.ErrNoFunds
	ErrFeeCap      = node.ErrFeeCap
	ErrReorged     = node.ErrReorged
	ErrPruned      = node.ErrPruned
	// ErrFutile says that a transaction was paid for and failed, against the node's prediction. So would another like it.
	ErrFutile = node.ErrFutile

	ErrNoVault     = errors.New("there is no such vault in this contract")
	ErrVaultExists = errors.New("the vault already exists")
	ErrClosed      = errors.New("the vault is closed")
	ErrClosing     = errors.New("notice to close the vault has already been given")
	ErrStale       = errors.New("another update has changed the vault")
	ErrExpired     = errors.New("the command has expired")
	ErrSignature   = errors.New("a signature is missing or wrong")
	ErrNotAllowed  = errors.New("this account may not do that")

	ErrTooSoon    = errors.New("it is too soon for another round")
	ErrEmpty      = fmt.Errorf("the vault is empty, so there is nothing to audit; %w", fault.OwnerPuts)
	ErrNoRound    = errors.New("there is no such round")
	ErrRoundEnded = errors.New("the round already has an outcome")
	ErrTooLate    = errors.New("the round's deadline has passed")
	ErrStillOpen  = errors.New("the round's deadline has not passed")

	ErrSeedNotReady = errors.New("the round's seed is not known until a later chain block")

	ErrNoDeal = errors.New("the vault has no deal")
	// ErrOvertaken says that the deal is no longer as the caller read it.
	ErrOvertaken = errors.New("the deal has changed")

	errCannotPost = errors.New("the proof can't be posted: the deal has each one judged, the time to judge it would outlast the period, or the stake is too small")
)

// refusals says what each of the contract's errors means.
var refusals = map[string]struct {
	class    error
	sentence string // the class's own if empty
}{
	"NoSuchVault":          {class: ErrNoVault},
	"VaultExists":          {class: ErrVaultExists},
	"VaultClosed":          {class: ErrClosed},
	"AlreadyClosing":       {class: ErrClosing},
	"StaleState":           {class: ErrStale},
	"Expired":              {class: ErrExpired},
	"NothingToAudit":       {class: ErrEmpty},
	"NoSuchRound":          {class: ErrNoRound},
	"RoundEnded":           {class: ErrRoundEnded},
	"TooLate":              {class: ErrTooLate},
	"StillOpen":            {class: ErrStillOpen},
	"SeedNotReady":         {class: ErrSeedNotReady},
	"SeedForgotten":        {ErrTooLate, "the chain no longer has the hash of the chain block that opened the round"},
	"TooSoon":              {ErrTooSoon, "the least interval in the vault's terms has not passed since the last round"},
	"TooManyOpen":          {ErrTooSoon, "the vault has too many open rounds; wait for one to end"},
	"StaleSeed":            {ErrReorged, "the seed is not the round's: the chain block that opened it was replaced"},
	"WrongChallenge":       {ErrReorged, "the chain has another round under this number"},
	"BadOwnerSignature":    {ErrSignature, "the owner's signature is missing or wrong"},
	"BadProviderSignature": {ErrSignature, "the provider's signature is missing or wrong"},
	"NotOwner":             {ErrNotAllowed, "only the vault's owner may do that"},
	"NotProvider":          {ErrNotAllowed, "only the vault's provider may answer its rounds, stake on it or open a deal's round"},
	"NotAParty":            {ErrNotAllowed, "only the vault's owner or provider may close it, or fund or end its deal"},
	"NotOpener":            {ErrNotAllowed, "only the account that opened a round may attest it"},
	"NotAuditor":           {errors.Join(ErrNotAllowed, fault.AddAuditor), "this account may not open rounds on the vault; " + string(fault.AddAuditor)},
	"ProviderCannotAudit":  {ErrNotAllowed, "a vault's provider cannot also be its owner or auditor"},
	"NotWriter":            {ErrNotAllowed, "the command's writer has expired, was removed, or was never named"},
	"BadWriter":            {nil, "a writer can't be the vault's owner or provider, or the zero address"},
	"TooManyWriters":       {nil, "the vault already has 64 writers; remove one first"},
	"StaleLock":            {ErrStale, "a later change of the lock has been recorded"},
	"BadOrigin":            {nil, "a vault names the contract that it moves from only once, before its first update"},
	"UnknownScheme":        {nil, "the contract does not know this scheme"},
	"BadKey":               {nil, "the public key is malformed"},
	"BadWindow":            {nil, "the response window must be between 1 second and 24 hours"},
	"BadGap":               {nil, "the longest gap between rounds is shorter than the least interval"},
	"BadMaxSamples":        {nil, "the most samples a round may have must be between 1 and %v under this scheme"},
	"NoteTooLong":          {nil, "the vault's note is longer than 1,024 bytes"},
	"TooManyAuditors":      {nil, "the vault already has 64 auditors; remove one first"},
	"ExpiryTooFar":         {nil, "the command expires more than 24 hours after the chain's time"},
	"HeadTooLong":          {nil, "the command's head is longer than 256 bytes"},
	"TooManyBlocks":        {nil, "a vault must have fewer than 2^40 blocks"},
	"BadSamples":           {nil, "the number of samples must be between 1 and the most that the vault's terms allow"},
	"BadScope":             {nil, "the scope has too many ranges, or they are not sorted, disjoint and inside the vault"},
	"MustBeAttested":       {nil, "the contract cannot verify this scheme, so its rounds must be attested"},
	"NotEnoughGas":         {nil, "the transaction has too little gas to verify the proof"},
	"PrecompileFailed":     {nil, "a BLS12-381 precompile failed: the chain may lack EIP-2537"},
	"WrongKey":             {nil, "the public key is not the vault's"},
	"WrongScope":           {nil, "the scope is not the round's"},
	"WrongExtents":         {nil, "the extents are not those of the state that the round pinned"},
	"WrongMethod":          {nil, "an attested round takes no proof, any other takes no attestation, and a deal's is answered at the escrow"},
	"BadOutcome":           {nil, "an attestation must say passed, failed or missed"},

	"NoSuchDeal":     {class: ErrNoDeal},
	"CannotPost":     {class: errCannotPost},
	"DealOver":       {ErrOvertaken, "the deal is over"},
	"DealExists":     {ErrOvertaken, "the vault has a deal that is not over"},
	"StaleOffer":     {ErrOvertaken, "the offer has expired, or the vault has had another deal since"},
	"NotStarted":     {ErrOvertaken, "the deal has not started: the provider has yet to pay its stake in"},
	"AlreadyStarted": {ErrOvertaken, "the deal has already started"},
	"AlreadyEnding":  {ErrOvertaken, "notice on the deal has already been given"},
	"AlreadyOpened":  {ErrOvertaken, "this period's round has already been opened"},
	"NothingToJudge": {ErrOvertaken, "the proof has been judged, or the time for that has passed"},
	"NothingDue":     {ErrOvertaken, "the deal owes this account nothing"},
	"VaultClosing":   {ErrClosing, "notice to close the vault has been given, so it takes no deal"},
	"NotEscrow":      {ErrNotAllowed, "only the escrow may do that"},
	"NotAudit":       {ErrNotAllowed, "only the audit contract may do that"},
	"BadPeriod":      {nil, "a deal's period must be at least 4 seconds, and longer than the time to judge a proof"},
	"BadDealSamples": {nil, "a deal needs a scheme that the contract verifies, and from 1 to as many samples as the vault's terms allow"},
	"SmallForfeit":   {nil, "a deal that is judged on demand needs a forfeit within the stake, and above a period's pay, the penalty and the bounty together"},
	"SmallDeposit":   {nil, "the deposit must cover one period and the notice, which takes %v of the currency's least unit"},
	"BadRecipient":   {nil, "funds can't be sent to the zero address, or to the escrow"},
	"WrongValue":     {nil, "the ether that was sent is not the amount that was stated"},
	"ShortTransfer":  {nil, "the token delivers less than is sent, as one does that takes a fee, and the escrow takes no such token"},

	// These are OpenZeppelin's.
	"FailedCall":                     {nil, "the recipient refused the ether; name another"},
	"InsufficientBalance":            {nil, "the contract has %v wei, and needs %v"},
	"SafeERC20FailedOperation":       {nil, "token %v refused the transfer"},
	"SafeCastOverflowedUintDowncast": {nil, "an amount must fit %v bits, and %v does not"},
	"ReentrancyGuardReentrantCall":   {nil, "the token or the recipient called back into the escrow"},
	"Create2EmptyBytecode":           {nil, "the escrow's code is missing"},
	"FailedDeployment":               {nil, "the escrow could not be created, or is there already"},
}

// Refusal is an error of the contract.
type Refusal struct {
	Name     string // as in the ABI
	class    error
	sentence string
}

func (r *Refusal) Error() string { return r.sentence }
func (r *Refusal) Unwrap() error { return r.class }

var (
	contractABI = parsedOnce(&bindings.HoldfastMetaData)
	escrowABI   = parsedOnce(&escrow.EscrowMetaData)
)

func parsedOnce(metadata *bind.MetaData) func() *abi.ABI {
	return sync.OnceValue(func() *abi.ABI {
		parsed, err := metadata.ParseABI()
		if err != nil {
			panic(err) // It is generated.
		}
		return parsed
	})
}

// refusal decodes revert data.
func refusal(data []byte) *Refusal {
	unknown := &Refusal{sentence: fmt.Sprintf("the contract refused with the unknown error %.36x", data)}
	if len(data) < 4 {
		return unknown
	}
	declared, err := contractABI().ErrorByID([4]byte(data))
	if err != nil {
		declared, err = escrowABI().ErrorByID([4]byte(data))
	}
	if err != nil {
		if reason, err := abi.UnpackRevert(data); err == nil {
			return &Refusal{sentence: fmt.Sprintf("the contract or its token refused with %.200q", reason)}
		}
		return unknown
	}
	meaning, known := refusals[declared.Name]
	r := &Refusal{Name: declared.Name, class: meaning.class, sentence: meaning.sentence}
	switch args, _ := declared.Inputs.Unpack(data[4:]); {
	case !known:
		r.sentence = "the contract refused with " + declared.Name
	case r.sentence == "":
		r.sentence = r.class.Error()
	case len(args) > 0:
		r.sentence = fmt.Sprintf(r.sentence, args...)
	}
	return r
}

// explain turns a node's report of a revert into a Refusal.
func explain(err error) error {
	if data, _ := node.Reverted(err); data != nil {
		return refusal(data)
	}
	return err
}
