// Code generated - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package harness

import (
	"context"
	"errors"
	"math/big"
	"strings"
	"time"

	ethereum "github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/accounts/abi/bind"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/event"
)

// Reference imports to suppress errors if they are not otherwise used.
var (
	_ = errors.New
	_ = big.NewInt
	_ = strings.NewReader
	_ = ethereum.NotFound
	_ = bind.Bind
	_ = common.Big1
	_ = types.BloomLookup
	_ = event.NewSubscription
	_ = abi.ConvertType
	_ = time.Tick
	_ = context.Background
)

// VerifierHarnessMetaData contains all meta data concerning the VerifierHarness contract.
var VerifierHarnessMetaData = &bind.MetaData{
	ABI: "[{\"inputs\":[],\"name\":\"NotEnoughGas\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PrecompileFailed\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"message\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"domain\",\"type\":\"bytes\"}],\"name\":\"hashToCurve\",\"outputs\":[{\"internalType\":\"bytes\",\"name\":\"point\",\"type\":\"bytes\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"bool\",\"name\":\"compact\",\"type\":\"bool\"}],\"name\":\"isKey\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"limits\",\"outputs\":[{\"internalType\":\"uint256[3]\",\"name\":\"\",\"type\":\"uint256[3]\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"high\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"low\",\"type\":\"uint256\"}],\"name\":\"reduce\",\"outputs\":[{\"internalType\":\"bytes\",\"name\":\"number\",\"type\":\"bytes\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"blocks\",\"type\":\"uint256\"}],\"name\":\"size\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"seed\",\"type\":\"bytes32\"},{\"internalType\":\"uint256\",\"name\":\"samples\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"blocks\",\"type\":\"uint256\"},{\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"extents\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"verifyBls\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"seed\",\"type\":\"bytes32\"},{\"internalType\":\"uint256\",\"name\":\"samples\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"blocks\",\"type\":\"uint256\"},{\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"extents\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"verifyCompact\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	Bin: "0x60808060405234601557611ae2908161001a8239f35b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c8063195e6db8146102105780631c404ea4146101e957806384596cee146101a2578063860aefcf1461013457806399ecedf6146100e5578063f419ed1e1461009b5763fb445a8914610065575f80fd5b3461009757602061008d610078366103eb565b9a999099989198979297969396959495610e3b565b6040519015158152f35b5f80fd5b346100975760403660031901126100975760043567ffffffffffffffff8111610097576100cc903690600401610393565b9060243580151581036100975760209261008d92610d20565b3461009757604036600319011261009757610130604051600435602082015260243560408201526040815261011b6060826104c4565b61012481610acc565b604051918291826103c1565b0390f35b34610097575f36600319011261009757606060405161015382826104c4565b36903760405161016281610494565b61400081526101cc6020820152610100604082015260405190815f905b6003821061018c57606084f35b602080600192855181520193019101909161017f565b346100975760403660031901126100975760043567ffffffffffffffff8111610097576101e16101d86020923690600401610393565b60243591610a2b565b604051908152f35b3461009757602061008d6101fc366103eb565b9a5098979097969196959295949394610864565b346100975760403660031901126100975760043567ffffffffffffffff811161009757610241903690600401610393565b60243567ffffffffffffffff8111610097576040916101006102a461029e61026f6080953690600401610393565b919061029688519961028260a08c6104c4565b888b5260208b01976080368a37369161056e565b92369161056e565b906105a4565b8385820151918661012060205f81855195015194828151910160025afa84845194602085818301925f518452019160018353818a019482868a8460025afa169785515f5118825260028453878b0198838a838560025afa1698515f5118825260038453600460608c0199848b848660025afa16948a515f5118845253848b019160025afa169161033388610acc565b61033c88610c0c565b60a088019b8c9160105afa1694019160105afa1693600b5afa161561036b5761013090604051918291826103c1565b7fdd629f86000000000000000000000000000000000000000000000000000000005f5260045ffd5b9181601f840112156100975782359167ffffffffffffffff8311610097576020838186019501011161009757565b602060409281835280519182918282860152018484015e5f828201840152601f01601f1916010190565b610100600319820112610097576004359160243591604435916064359160843567ffffffffffffffff8111610097578161042791600401610393565b9290929160a43567ffffffffffffffff8111610097578161044a91600401610393565b9290929160c43567ffffffffffffffff8111610097578161046d91600401610393565b9290929160e4359067ffffffffffffffff82116100975761049091600401610393565b9091565b6060810190811067ffffffffffffffff8211176104b057604052565b634e487b7160e01b5f52604160045260245ffd5b90601f8019910116810190811067ffffffffffffffff8211176104b057604052565b67ffffffffffffffff81116104b057601f01601f191660200190565b9061050c826104e6565b61051960405191826104c4565b828152809261052a601f19916104e6565b0190602036910137565b91909161054160806104e6565b9061054f60405192836104c4565b81936080835260808201116100975781608060a09260205f9501370152565b92919261057a826104e6565b9161058860405193846104c4565b829481845281830111610097578281602093845f960137010152565b906060604080516105b481610494565b82815282602082015201526106f1815161061660016020604051848195838084019901895e7fff000000000000000000000000000000000000000000000000000000000000008183019160f81b16838201520301601e198101845201826104c4565b60206060936106a5600360405161062d88826104c4565b6040815284808083019a601f198b01368d376040519b8c945180918487015e8401908282015f8152815193849201905e01017e8000000000000000000000000000000000000000000000000000000000000081525f600282015286519081868583015e015f838201520301601f1981018852876104c4565b604051926106b386856104c4565b6021845282840195601f19013687376040519586945180918587015e840190838201905f8252519283915e01015f815203601f1981018352826104c4565b6106fc6101806104e6565b9061070a60405192836104c4565b6101808252601f1961071d6101806104e6565b013660208401376040519261073184610494565b83526020830152604082015290565b35906020811061074e575090565b5f199060200360031b1b1690565b6040519061076c610120836104c4565b61010082527f993923066dddaf1040bc3ff59f825c78df74f2d75467e25e0f55f8a00fa030ed610100836f024aa2b2f08f0a91260805272dc5105160208201527fc6e47ad4fa403b02b4510b647ae3d1770bac0326a805bbefd48056c8c121bdb860408201526f13e02b6052719f607dacd3a088274f6560608201527f596bd0d09920b61ab5da61bbdc7f5049334cf11213945d57e5ac7d055d042b7e60808201526f0d1b3cc2c7027888be51d9ef691d77bc60a08201527fb679afda66c73f17f9ee3837a55024f78c71363275a75d75d86bab79f74782aa60c08201526f13fa4d4a0ad8b1ce186ed5061789213d60e08201520152565b9590919293949998999796976102208a14801590610a1f575b610a1057610898958a958c9561089295610f9b565b846110d7565b9190948061020011610097576108b76101ff1982016102008901610740565b9086511580156109f9575b6109ed578061010011610097576101801161009757866108f7926101006108f199019889926080369101610534565b90611300565b918251156109e35761090761075c565b9181610200116100975781602061097a9281806040519781808a019c8d815192839201905e8901908282015f8152815193849201905e0101905f8252805192839101825e015f81526101ff19820161020088018237015f6101ff19820152836101ff19910301601f1981018452836104c4565b61010011610097576109e094610100806109db956080602080610280986040519b8c99518091848c015e8901908282015f8152815193849201905e0101948383873783860137016101808301375f83820152036102608101845201826104c4565b6113bf565b90565b5050505050505f90565b50505050505050505f90565b505f516020611ac25f395f51905f528210156108c2565b50505050505050505050505f90565b5061030088141561087d565b5f9392918015610ac557600f811615801590610aba575b610ab257905f915f915b818310610a625750505011610a5d57565b5f9150565b909195928682013567ffffffffffffffff8160c01c9160801c16918215908115610aa8575b50610a9d57908060109201940196019190610a4c565b505f96505050505050565b905081105f610a87565b505f93505050565b506110008111610a42565b5090925050565b6020810190604082519101908151905f197f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d82097f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d8202808210910303607c1c907f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab8202916f1a0111ea397fe69a4b1ba7b6434bacd75f197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab830984808210910303910201908284109003039103926f1a0111ea397fe69a4b1ba7b6434bacd6197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab85108303015f198113610be057505252565b7f9b88b47b0c7aed4098cf2d5f094f09dbe15400014eac00004601000000005555919492509101925252565b6060810190608082519101908151905f197f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d82097f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d8202808210910303607c1c907f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab8202916f1a0111ea397fe69a4b1ba7b6434bacd75f197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab830984808210910303910201908284109003039103926f1a0111ea397fe69a4b1ba7b6434bacd6197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab85108303015f198113610be057505252565b9115610e345760035b61ff0060ff82169160081b16908082046101001490151715610e0f578103610e2e57610120604051610d5b82826104c4565b61010081526020810191601f1901368337519020906060915f935b828510610d9057505050610d8a91506113fd565b51151590565b9091926101008501808611610e0f5784106100975784820161010084610db736838561056e565b6020815191012014610e23576020928382610df99482946040519785899651918291018688015e8501918483015f8152370101600181520380845201826104c4565b936101008101809111610e0f5793929190610d76565b634e487b7160e01b5f52601160045260245ffd5b505050505050505f90565b50505f90565b6002610d29565b949a9998969192939590979a6101208b14801590610f8f575b610f7f57610e6d968995610e6795610f9b565b916115df565b91846101001161009757610e8960ff1986016101008601610740565b8351158015610f68575b610e2357610ea79160808601948591611300565b938451156109e35760801161009757610ebe61075c565b918161010011610097576109e09560806109db95610f266101006020999760a08b809a6040519d8e9489828701998a378486015f8152815192839201905e8401908382015f8152815193849201905e0101828782375f838201520360e081018b5201896104c4565b60405197518091878a015e8701928584013760a082015f815261010060ff1985019201903701015f607f1982015282607f19910301601f1981018352826104c4565b505f516020611ac25f395f51905f52811015610e93565b5050505050505050505050505f90565b50610200881415610e54565b939594919290956040519161010083019483861067ffffffffffffffff8711176104b057600f956040525f84525f6020850152604084015f81525f606086015260808501925f845260a08601955f875260c08101915f835260e082019a5f8c52611007839e8388610a2b565b8094528381105f14611043575b8b521561103b575b505052600319828101909152908301019052166110365750565b5f9052565b525f8061101c565b5082611014565b6040519061105960a0836104c4565b608082527ffcf5e095d5d00af600db18cb2c04b3edd03cc744a2888ae40caa232946c5e7e16080836f17f1d3a73197d7942695638c4fa9ac0f60208201527fc3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb60408201526f08b3f481e3aaa0f1a09e30ed741d8ae460608201520152565b939160609380610100116100975760808201905f516020611ac25f395f51905f526111308160405160208101908b825260808760408301375f60c082015260a0815261112460c0826104c4565b5190200680968a611850565b91909860405160208101918252848760408301376111616040828781015f838201520301601f1981018352826104c4565b5190209182099788156112d1575f516020611ac25f395f51905f529061118561104a565b92095f516020611ac25f395f51905f52035f516020611ac25f395f51905f528111610e0f57602060c08a6111e4938360405196879360808386019b8c3760a08501528051918291018585015e82019083820152030180845201826104c4565b8161020011610097575f516020611ac25f395f51905f5261018085019589095f516020611ac25f395f51905f52035f516020611ac25f395f51905f528111610e0f5761125c9160a09160206040519687935180918386015e830101905f8252608089833760808201520301601f1981018452836104c4565b60801161009757611271611276923690610534565b611961565b938451611281575050565b909192505f516020611ac25f395f51905f5203905f516020611ac25f395f51905f528211610e0f576109e091608060405192602084013760a082015260a081526112cc60c0826104c4565b6114a6565b5050505050509150506040516112e86020826104c4565b5f8152906040516112fa6020826104c4565b5f815290565b5f516020611ac25f395f51905f5290939293604051602081019182527f7a000000000000000000000000000000000000000000000000000000000000006040820152602181526113516041826104c4565b519020069161135e61104a565b925f516020611ac25f395f51905f52035f516020611ac25f395f51905f528111610e0f5760c060209461127193869360806109e09960405199858b9651918291018988015e85019387850152604084013783820152030180855201836104c4565b6113c89061150e565b805180151591826113d857505090565b600192506020015190602081106113ee57501490565b5f199060200360031b1b161490565b62015f90905a6113888360051c8401011161036b576114218261010083600e6119b8565b9182805161149f57506114348251610502565b905a6113888260051c8301011161036b5761010061145392600e6119b8565b5161149b5761146991506101005a91600e6119b8565b9081511561147357565b7f84e81692000000000000000000000000000000000000000000000000000000005f5260045ffd5b5090565b9250505090565b61c350905a6113888360051c8401011161036b576114c882608083600c6119b8565b9182805161149f57506114db8251610502565b905a6113888260051c8301011161036b5760806114f992600c6119b8565b5161149b57611469915060805a91600c6119b8565b62030d40905a6113888360051c8401011161036b5761153182602083600f6119b8565b9182805161149f57506115448251610502565b905a6113888260051c8301011161036b57602061156292600f6119b8565b5161149b57611469915060205a91600f6119b8565b6107d0905a6113888360051c8401011161036b5761159982608083600b6119b8565b9182805161149f57506115ac8251610502565b905a6113888260051c8301011161036b5760806115ca92600b6119b8565b5161149b57611469915060805a91600b6119b8565b9291909260e082019081511561183d57604051948160208701525f6040870152602c865261160e604c876104c4565b611678606096604051906116236060836104c4565b603682527f484f4c44464153542d5630312d435330312d776974682d424c5331323338314760208301527f315f584d443a5348412d3235365f535357555f524f5f0000000000000000000060408301526105a4565b91835160a081029080820460a01490151715610e0f5761169a90969296610502565b936020840192604085019260601b9160c088015f5b82518110156117fe578a5f52815160016fffffffffffffffffffffffffffffffff85518460205260405f2093808560801c069086020104921601906116f4818d6119e2565b919091156117e05760808f60406101208d8f9560208f8f905f91879d9c9b8a950117606c8b510152519851935193828151910160025afa91602081519186828201915f5183520192600184536004838c01968488848660025afa169987515f5118845260028653898d019a858c858760025afa169a515f51188452600386538c0199848b848660025afa16948a515f5118845253848b019160025afa169161179b88610acc565b6117a488610c0c565b60a088019a8b9160105afa1694019160105afa16608060a084028d01946101006020870191600b5afa161561036b5760a06001930152016116af565b50505050505097505050505050505060206112fa60405191826104c4565b50505097505050505091505060805a604051926020840191600c60208351930191fa60071b3d81835260a08301604052036114735780511561036b5790565b50505090506040516112fa6020826104c4565b9192905f9360c08201519060e08301519283156119555792919036155f516020611ac25f395f51905f5201906001965f525f60205260405f2094876fffffffffffffffffffffffffffffffff86868960801c0604971601955b8481106118b95750505050505050565b90919295986118cd82849a9699979a6119e2565b9a908b1561194357918887928188819601965b870194859209920901950993600160205101806020528960405f20918a8060016fffffffffffffffffffffffffffffffff8616019460801c06910201048b81101561193157918887928180956118e0565b919a50949895979496939291506118a9565b5050505050505093505050505f905f90565b505f9550859450505050565b9061196b906114a6565b9081511561149b576119b360209182806109e0956040519584879551918291018487015e8401908282015f8152815193849201905e01015f815203601f1981018352826104c4565b611577565b60405182519095948493602080890194910191fa81028084529083016020016040523d0361147357565b91604083019060208401905b8451808510611a1e5767ffffffffffffffff84516010813591018652828160c01c03855260801c160185526119ee565b50929150608084019182519260a0860151925190606087019482865103905b80858313611ab65760100191823560e01c0191858313611ab6575060200190813560e01c01858211611a6f5790611a3d565b9590935083925b860190525282601b198201356bffffffffffffffffffffffff63ffffffff82169160201c1601039451808411611aae575b5011150290565b92505f611aa7565b945050948392611a7656fe73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001",
}

// VerifierHarnessABI is the input ABI used to generate the binding from.
// Deprecated: Use VerifierHarnessMetaData.ABI instead.
var VerifierHarnessABI = VerifierHarnessMetaData.ABI

// VerifierHarnessBin is the compiled bytecode used for deploying new contracts.
// Deprecated: Use VerifierHarnessMetaData.Bin instead.
var VerifierHarnessBin = VerifierHarnessMetaData.Bin

// DeployVerifierHarness deploys a new Ethereum contract, binding an instance of VerifierHarness to it.
func DeployVerifierHarness(auth *bind.TransactOpts, backend bind.ContractBackend) (common.Address, *types.Transaction, *VerifierHarness, error) {
	parsed, err := VerifierHarnessMetaData.GetAbi()
	if err != nil {
		return common.Address{}, nil, nil, err
	}
	if parsed == nil {
		return common.Address{}, nil, nil, errors.New("GetABI returned nil")
	}

	address, tx, contract, err := bind.DeployContract(auth, *parsed, common.FromHex(VerifierHarnessBin), backend)
	if err != nil {
		return common.Address{}, nil, nil, err
	}
	return address, tx, &VerifierHarness{VerifierHarnessCaller: VerifierHarnessCaller{contract: contract}, VerifierHarnessTransactor: VerifierHarnessTransactor{contract: contract}, VerifierHarnessFilterer: VerifierHarnessFilterer{contract: contract}}, nil
}

// VerifierHarness is an auto generated Go binding around an Ethereum contract.
type VerifierHarness struct {
	VerifierHarnessCaller     // Read-only binding to the contract
	VerifierHarnessTransactor // Write-only binding to the contract
	VerifierHarnessFilterer   // Log filterer for contract events
}

// VerifierHarnessCaller is an auto generated read-only Go binding around an Ethereum contract.
type VerifierHarnessCaller struct {
	contract *bind.BoundContract // Generic contract wrapper for the low level calls
}

// VerifierHarnessTransactor is an auto generated write-only Go binding around an Ethereum contract.
type VerifierHarnessTransactor struct {
	contract *bind.BoundContract // Generic contract wrapper for the low level calls
}

// VerifierHarnessFilterer is an auto generated log filtering Go binding around an Ethereum contract events.
type VerifierHarnessFilterer struct {
	contract *bind.BoundContract // Generic contract wrapper for the low level calls
}

// VerifierHarnessSession is an auto generated Go binding around an Ethereum contract,
// with pre-set call and transact options.
type VerifierHarnessSession struct {
	Contract     *VerifierHarness  // Generic contract binding to set the session for
	CallOpts     bind.CallOpts     // Call options to use throughout this session
	TransactOpts bind.TransactOpts // Transaction auth options to use throughout this session
}

// VerifierHarnessCallerSession is an auto generated read-only Go binding around an Ethereum contract,
// with pre-set call options.
type VerifierHarnessCallerSession struct {
	Contract *VerifierHarnessCaller // Generic contract caller binding to set the session for
	CallOpts bind.CallOpts          // Call options to use throughout this session
}

// VerifierHarnessTransactorSession is an auto generated write-only Go binding around an Ethereum contract,
// with pre-set transact options.
type VerifierHarnessTransactorSession struct {
	Contract     *VerifierHarnessTransactor // Generic contract transactor binding to set the session for
	TransactOpts bind.TransactOpts          // Transaction auth options to use throughout this session
}

// VerifierHarnessRaw is an auto generated low-level Go binding around an Ethereum contract.
type VerifierHarnessRaw struct {
	Contract *VerifierHarness // Generic contract binding to access the raw methods on
}

// VerifierHarnessCallerRaw is an auto generated low-level read-only Go binding around an Ethereum contract.
type VerifierHarnessCallerRaw struct {
	Contract *VerifierHarnessCaller // Generic read-only contract binding to access the raw methods on
}

// VerifierHarnessTransactorRaw is an auto generated low-level write-only Go binding around an Ethereum contract.
type VerifierHarnessTransactorRaw struct {
	Contract *VerifierHarnessTransactor // Generic write-only contract binding to access the raw methods on
}

// NewVerifierHarness creates a new instance of VerifierHarness, bound to a specific deployed contract.
func NewVerifierHarness(address common.Address, backend bind.ContractBackend) (*VerifierHarness, error) {
	contract, err := bindVerifierHarness(address, backend, backend, backend)
	if err != nil {
		return nil, err
	}
	return &VerifierHarness{VerifierHarnessCaller: VerifierHarnessCaller{contract: contract}, VerifierHarnessTransactor: VerifierHarnessTransactor{contract: contract}, VerifierHarnessFilterer: VerifierHarnessFilterer{contract: contract}}, nil
}

// NewVerifierHarnessCaller creates a new read-only instance of VerifierHarness, bound to a specific deployed contract.
func NewVerifierHarnessCaller(address common.Address, caller bind.ContractCaller) (*VerifierHarnessCaller, error) {
	contract, err := bindVerifierHarness(address, caller, nil, nil)
	if err != nil {
		return nil, err
	}
	return &VerifierHarnessCaller{contract: contract}, nil
}

// NewVerifierHarnessTransactor creates a new write-only instance of VerifierHarness, bound to a specific deployed contract.
func NewVerifierHarnessTransactor(address common.Address, transactor bind.ContractTransactor) (*VerifierHarnessTransactor, error) {
	contract, err := bindVerifierHarness(address, nil, transactor, nil)
	if err != nil {
		return nil, err
	}
	return &VerifierHarnessTransactor{contract: contract}, nil
}

// NewVerifierHarnessFilterer creates a new log filterer instance of VerifierHarness, bound to a specific deployed contract.
func NewVerifierHarnessFilterer(address common.Address, filterer bind.ContractFilterer) (*VerifierHarnessFilterer, error) {
	contract, err := bindVerifierHarness(address, nil, nil, filterer)
	if err != nil {
		return nil, err
	}
	return &VerifierHarnessFilterer{contract: contract}, nil
}

// bindVerifierHarness binds a generic wrapper to an already deployed contract.
func bindVerifierHarness(address common.Address, caller bind.ContractCaller, transactor bind.ContractTransactor, filterer bind.ContractFilterer) (*bind.BoundContract, error) {
	parsed, err := VerifierHarnessMetaData.GetAbi()
	if err != nil {
		return nil, err
	}
	return bind.NewBoundContract(address, *parsed, caller, transactor, filterer), nil
}

// Call invokes the (constant) contract method with params as input values and
// sets the output to result. The result type might be a single field for simple
// returns, a slice of interfaces for anonymous returns and a struct for named
// returns.
func (_VerifierHarness *VerifierHarnessRaw) Call(opts *bind.CallOpts, result *[]interface{}, method string, params ...interface{}) error {
	return _VerifierHarness.Contract.VerifierHarnessCaller.contract.Call(opts, result, method, params...)
}

// Transfer initiates a plain transaction to move funds to the contract, calling
// its default method if one is available.
func (_VerifierHarness *VerifierHarnessRaw) Transfer(opts *bind.TransactOpts) (*types.Transaction, error) {
	return _VerifierHarness.Contract.VerifierHarnessTransactor.contract.Transfer(opts)
}

// Transact invokes the (paid) contract method with params as input values.
func (_VerifierHarness *VerifierHarnessRaw) Transact(opts *bind.TransactOpts, method string, params ...interface{}) (*types.Transaction, error) {
	return _VerifierHarness.Contract.VerifierHarnessTransactor.contract.Transact(opts, method, params...)
}

// Call invokes the (constant) contract method with params as input values and
// sets the output to result. The result type might be a single field for simple
// returns, a slice of interfaces for anonymous returns and a struct for named
// returns.
func (_VerifierHarness *VerifierHarnessCallerRaw) Call(opts *bind.CallOpts, result *[]interface{}, method string, params ...interface{}) error {
	return _VerifierHarness.Contract.contract.Call(opts, result, method, params...)
}

// Transfer initiates a plain transaction to move funds to the contract, calling
// its default method if one is available.
func (_VerifierHarness *VerifierHarnessTransactorRaw) Transfer(opts *bind.TransactOpts) (*types.Transaction, error) {
	return _VerifierHarness.Contract.contract.Transfer(opts)
}

// Transact invokes the (paid) contract method with params as input values.
func (_VerifierHarness *VerifierHarnessTransactorRaw) Transact(opts *bind.TransactOpts, method string, params ...interface{}) (*types.Transaction, error) {
	return _VerifierHarness.Contract.contract.Transact(opts, method, params...)
}

// HashToCurve is a free data retrieval call binding the contract method 0x195e6db8.
//
// Solidity: function hashToCurve(bytes message, bytes domain) view returns(bytes point)
func (_VerifierHarness *VerifierHarnessCaller) HashToCurve(opts *bind.CallOpts, message []byte, domain []byte) ([]byte, error) {
	var out []interface{}
	err := _VerifierHarness.contract.Call(opts, &out, "hashToCurve", message, domain)

	if err != nil {
		return *new([]byte), err
	}

	out0 := *abi.ConvertType(out[0], new([]byte)).(*[]byte)

	return out0, err

}

// HashToCurve is a free data retrieval call binding the contract method 0x195e6db8.
//
// Solidity: function hashToCurve(bytes message, bytes domain) view returns(bytes point)
func (_VerifierHarness *VerifierHarnessSession) HashToCurve(message []byte, domain []byte) ([]byte, error) {
	return _VerifierHarness.Contract.HashToCurve(&_VerifierHarness.CallOpts, message, domain)
}

// HashToCurve is a free data retrieval call binding the contract method 0x195e6db8.
//
// Solidity: function hashToCurve(bytes message, bytes domain) view returns(bytes point)
func (_VerifierHarness *VerifierHarnessCallerSession) HashToCurve(message []byte, domain []byte) ([]byte, error) {
	return _VerifierHarness.Contract.HashToCurve(&_VerifierHarness.CallOpts, message, domain)
}

// IsKey is a free data retrieval call binding the contract method 0xf419ed1e.
//
// Solidity: function isKey(bytes key, bool compact) view returns(bool)
func (_VerifierHarness *VerifierHarnessCaller) IsKey(opts *bind.CallOpts, key []byte, compact bool) (bool, error) {
	var out []interface{}
	err := _VerifierHarness.contract.Call(opts, &out, "isKey", key, compact)

	if err != nil {
		return *new(bool), err
	}

	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)

	return out0, err

}

// IsKey is a free data retrieval call binding the contract method 0xf419ed1e.
//
// Solidity: function isKey(bytes key, bool compact) view returns(bool)
func (_VerifierHarness *VerifierHarnessSession) IsKey(key []byte, compact bool) (bool, error) {
	return _VerifierHarness.Contract.IsKey(&_VerifierHarness.CallOpts, key, compact)
}

// IsKey is a free data retrieval call binding the contract method 0xf419ed1e.
//
// Solidity: function isKey(bytes key, bool compact) view returns(bool)
func (_VerifierHarness *VerifierHarnessCallerSession) IsKey(key []byte, compact bool) (bool, error) {
	return _VerifierHarness.Contract.IsKey(&_VerifierHarness.CallOpts, key, compact)
}

// Limits is a free data retrieval call binding the contract method 0x860aefcf.
//
// Solidity: function limits() pure returns(uint256[3])
func (_VerifierHarness *VerifierHarnessCaller) Limits(opts *bind.CallOpts) ([3]*big.Int, error) {
	var out []interface{}
	err := _VerifierHarness.contract.Call(opts, &out, "limits")

	if err != nil {
		return *new([3]*big.Int), err
	}

	out0 := *abi.ConvertType(out[0], new([3]*big.Int)).(*[3]*big.Int)

	return out0, err

}

// Limits is a free data retrieval call binding the contract method 0x860aefcf.
//
// Solidity: function limits() pure returns(uint256[3])
func (_VerifierHarness *VerifierHarnessSession) Limits() ([3]*big.Int, error) {
	return _VerifierHarness.Contract.Limits(&_VerifierHarness.CallOpts)
}

// Limits is a free data retrieval call binding the contract method 0x860aefcf.
//
// Solidity: function limits() pure returns(uint256[3])
func (_VerifierHarness *VerifierHarnessCallerSession) Limits() ([3]*big.Int, error) {
	return _VerifierHarness.Contract.Limits(&_VerifierHarness.CallOpts)
}

// Reduce is a free data retrieval call binding the contract method 0x99ecedf6.
//
// Solidity: function reduce(uint256 high, uint256 low) pure returns(bytes number)
func (_VerifierHarness *VerifierHarnessCaller) Reduce(opts *bind.CallOpts, high *big.Int, low *big.Int) ([]byte, error) {
	var out []interface{}
	err := _VerifierHarness.contract.Call(opts, &out, "reduce", high, low)

	if err != nil {
		return *new([]byte), err
	}

	out0 := *abi.ConvertType(out[0], new([]byte)).(*[]byte)

	return out0, err

}

// Reduce is a free data retrieval call binding the contract method 0x99ecedf6.
//
// Solidity: function reduce(uint256 high, uint256 low) pure returns(bytes number)
func (_VerifierHarness *VerifierHarnessSession) Reduce(high *big.Int, low *big.Int) ([]byte, error) {
	return _VerifierHarness.Contract.Reduce(&_VerifierHarness.CallOpts, high, low)
}

// Reduce is a free data retrieval call binding the contract method 0x99ecedf6.
//
// Solidity: function reduce(uint256 high, uint256 low) pure returns(bytes number)
func (_VerifierHarness *VerifierHarnessCallerSession) Reduce(high *big.Int, low *big.Int) ([]byte, error) {
	return _VerifierHarness.Contract.Reduce(&_VerifierHarness.CallOpts, high, low)
}

// Size is a free data retrieval call binding the contract method 0x84596cee.
//
// Solidity: function size(bytes scope, uint256 blocks) pure returns(uint256)
func (_VerifierHarness *VerifierHarnessCaller) Size(opts *bind.CallOpts, scope []byte, blocks *big.Int) (*big.Int, error) {
	var out []interface{}
	err := _VerifierHarness.contract.Call(opts, &out, "size", scope, blocks)

	if err != nil {
		return *new(*big.Int), err
	}

	out0 := *abi.ConvertType(out[0], new(*big.Int)).(**big.Int)

	return out0, err

}

// Size is a free data retrieval call binding the contract method 0x84596cee.
//
// Solidity: function size(bytes scope, uint256 blocks) pure returns(uint256)
func (_VerifierHarness *VerifierHarnessSession) Size(scope []byte, blocks *big.Int) (*big.Int, error) {
	return _VerifierHarness.Contract.Size(&_VerifierHarness.CallOpts, scope, blocks)
}

// Size is a free data retrieval call binding the contract method 0x84596cee.
//
// Solidity: function size(bytes scope, uint256 blocks) pure returns(uint256)
func (_VerifierHarness *VerifierHarnessCallerSession) Size(scope []byte, blocks *big.Int) (*big.Int, error) {
	return _VerifierHarness.Contract.Size(&_VerifierHarness.CallOpts, scope, blocks)
}

// VerifyBls is a free data retrieval call binding the contract method 0xfb445a89.
//
// Solidity: function verifyBls(bytes32 vault, bytes32 seed, uint256 samples, uint256 blocks, bytes scope, bytes extents, bytes key, bytes proof) view returns(bool)
func (_VerifierHarness *VerifierHarnessCaller) VerifyBls(opts *bind.CallOpts, vault [32]byte, seed [32]byte, samples *big.Int, blocks *big.Int, scope []byte, extents []byte, key []byte, proof []byte) (bool, error) {
	var out []interface{}
	err := _VerifierHarness.contract.Call(opts, &out, "verifyBls", vault, seed, samples, blocks, scope, extents, key, proof)

	if err != nil {
		return *new(bool), err
	}

	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)

	return out0, err

}

// VerifyBls is a free data retrieval call binding the contract method 0xfb445a89.
//
// Solidity: function verifyBls(bytes32 vault, bytes32 seed, uint256 samples, uint256 blocks, bytes scope, bytes extents, bytes key, bytes proof) view returns(bool)
func (_VerifierHarness *VerifierHarnessSession) VerifyBls(vault [32]byte, seed [32]byte, samples *big.Int, blocks *big.Int, scope []byte, extents []byte, key []byte, proof []byte) (bool, error) {
	return _VerifierHarness.Contract.VerifyBls(&_VerifierHarness.CallOpts, vault, seed, samples, blocks, scope, extents, key, proof)
}

// VerifyBls is a free data retrieval call binding the contract method 0xfb445a89.
//
// Solidity: function verifyBls(bytes32 vault, bytes32 seed, uint256 samples, uint256 blocks, bytes scope, bytes extents, bytes key, bytes proof) view returns(bool)
func (_VerifierHarness *VerifierHarnessCallerSession) VerifyBls(vault [32]byte, seed [32]byte, samples *big.Int, blocks *big.Int, scope []byte, extents []byte, key []byte, proof []byte) (bool, error) {
	return _VerifierHarness.Contract.VerifyBls(&_VerifierHarness.CallOpts, vault, seed, samples, blocks, scope, extents, key, proof)
}

// VerifyCompact is a free data retrieval call binding the contract method 0x1c404ea4.
//
// Solidity: function verifyCompact(bytes32 , bytes32 seed, uint256 samples, uint256 blocks, bytes scope, bytes extents, bytes key, bytes proof) view returns(bool)
func (_VerifierHarness *VerifierHarnessCaller) VerifyCompact(opts *bind.CallOpts, arg0 [32]byte, seed [32]byte, samples *big.Int, blocks *big.Int, scope []byte, extents []byte, key []byte, proof []byte) (bool, error) {
	var out []interface{}
	err := _VerifierHarness.contract.Call(opts, &out, "verifyCompact", arg0, seed, samples, blocks, scope, extents, key, proof)

	if err != nil {
		return *new(bool), err
	}

	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)

	return out0, err

}

// VerifyCompact is a free data retrieval call binding the contract method 0x1c404ea4.
//
// Solidity: function verifyCompact(bytes32 , bytes32 seed, uint256 samples, uint256 blocks, bytes scope, bytes extents, bytes key, bytes proof) view returns(bool)
func (_VerifierHarness *VerifierHarnessSession) VerifyCompact(arg0 [32]byte, seed [32]byte, samples *big.Int, blocks *big.Int, scope []byte, extents []byte, key []byte, proof []byte) (bool, error) {
	return _VerifierHarness.Contract.VerifyCompact(&_VerifierHarness.CallOpts, arg0, seed, samples, blocks, scope, extents, key, proof)
}

// VerifyCompact is a free data retrieval call binding the contract method 0x1c404ea4.
//
// Solidity: function verifyCompact(bytes32 , bytes32 seed, uint256 samples, uint256 blocks, bytes scope, bytes extents, bytes key, bytes proof) view returns(bool)
func (_VerifierHarness *VerifierHarnessCallerSession) VerifyCompact(arg0 [32]byte, seed [32]byte, samples *big.Int, blocks *big.Int, scope []byte, extents []byte, key []byte, proof []byte) (bool, error) {
	return _VerifierHarness.Contract.VerifyCompact(&_VerifierHarness.CallOpts, arg0, seed, samples, blocks, scope, extents, key, proof)
}

