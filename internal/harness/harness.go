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
	Bin: "0x60808060405234601557611ab1908161001a8239f35b5f80fdfe60a060405260033611610010575f80fd5b5f3560e01c8063195e6db8146102105780631c404ea4146101e957806384596cee146101a2578063860aefcf1461013457806399ecedf6146100e5578063f419ed1e1461009b5763fb445a8914610065575f80fd5b3461009757602061008d610078366103dc565b9a999099989198979297969396959495610e39565b6040519015158152f35b5f80fd5b346100975760403660031901126100975760043567ffffffffffffffff8111610097576100cc903690600401610384565b9060243580151581036100975760209261008d92610d32565b3461009757604036600319011261009757610130604051600435602082015260243560408201526040815261011b6060826104b5565b61012481610ade565b604051918291826103b2565b0390f35b34610097575f36600319011261009757606060405161015382826104b5565b36903760405161016281610485565b61400081526101cc6020820152610100604082015260405190815f905b6003821061018c57606084f35b602080600192855181520193019101909161017f565b346100975760403660031901126100975760043567ffffffffffffffff8111610097576101e16101d86020923690600401610384565b60243591610a3d565b604051908152f35b3461009757602061008d6101fc366103dc565b9a5098979097969196959295949394610876565b346100975760403660031901126100975760043567ffffffffffffffff811161009757610241903690600401610384565b60243567ffffffffffffffff81116100975761029861026761029e923690600401610384565b91906102906040519661027b60a0896104b5565b6080808952602089019790368937369161055f565b92369161055f565b906105b6565b906040820151602083519301519260205f8392828151910160025afa93604081019160019160208101915f5b6005851061035457898960808a6101008b6102e481610ade565b6102ed81610c1e565b8360a0820195818760406020860160105afa1691604060606101208301920160105afa1693600b5afa161561032c5761013090604051918291826103b2565b7fdd629f86000000000000000000000000000000000000000000000000000000005f5260045ffd5b906020915f99939495969951188552858953019060208284518660025afa169660018251950193929190946102ca565b9181601f840112156100975782359167ffffffffffffffff8311610097576020838186019501011161009757565b602060409281835280519182918282860152018484015e5f828201840152601f01601f1916010190565b610100600319820112610097576004359160243591604435916064359160843567ffffffffffffffff8111610097578161041891600401610384565b9290929160a43567ffffffffffffffff8111610097578161043b91600401610384565b9290929160c43567ffffffffffffffff8111610097578161045e91600401610384565b9290929160e4359067ffffffffffffffff82116100975761048191600401610384565b9091565b6060810190811067ffffffffffffffff8211176104a157604052565b634e487b7160e01b5f52604160045260245ffd5b90601f8019910116810190811067ffffffffffffffff8211176104a157604052565b67ffffffffffffffff81116104a157601f01601f191660200190565b906104fd826104d7565b61050a60405191826104b5565b828152809261051b601f19916104d7565b0190602036910137565b91909161053260806104d7565b9061054060405192836104b5565b81936080835260808201116100975781608060a09260205f9501370152565b92919261056b826104d7565b9161057960405193846104b5565b829481845281830111610097578281602093845f960137010152565b919082018092116105a257565b634e487b7160e01b5f52601160045260245ffd5b906060604080516105c681610485565b8281528260208201520152610703815161062860016020604051848195838084019901895e7fff000000000000000000000000000000000000000000000000000000000000008183019160f81b16838201520301601e198101845201826104b5565b60206060936106b7600360405161063f88826104b5565b6040815284808083019a601f198b01368d376040519b8c945180918487015e8401908282015f8152815193849201905e01017e8000000000000000000000000000000000000000000000000000000000000081525f600282015286519081868583015e015f838201520301601f1981018852876104b5565b604051926106c586856104b5565b6021845282840195601f19013687376040519586945180918587015e840190838201905f8252519283915e01015f815203601f1981018352826104b5565b61070e6101806104d7565b9061071c60405192836104b5565b6101808252601f1961072f6101806104d7565b013660208401376040519261074384610485565b83526020830152604082015290565b359060208110610760575090565b5f199060200360031b1b1690565b6040519061077e610120836104b5565b61010082527f993923066dddaf1040bc3ff59f825c78df74f2d75467e25e0f55f8a00fa030ed610100836f024aa2b2f08f0a91260805272dc5105160208201527fc6e47ad4fa403b02b4510b647ae3d1770bac0326a805bbefd48056c8c121bdb860408201526f13e02b6052719f607dacd3a088274f6560608201527f596bd0d09920b61ab5da61bbdc7f5049334cf11213945d57e5ac7d055d042b7e60808201526f0d1b3cc2c7027888be51d9ef691d77bc60a08201527fb679afda66c73f17f9ee3837a55024f78c71363275a75d75d86bab79f74782aa60c08201526f13fa4d4a0ad8b1ce186ed5061789213d60e08201520152565b9590919293949998999796976102208a14801590610a31575b610a22576108aa958a958c956108a495610f99565b846110d1565b9190948061020011610097576108c96101ff1982016102008901610752565b908651158015610a0b575b6109ff578061010011610097576101801161009757866109099261010061090399019889926080369101610525565b906112fa565b918251156109f55761091961076e565b9181610200116100975781602061098c9281806040519781808a019c8d815192839201905e8901908282015f8152815193849201905e0101905f8252805192839101825e015f81526101ff19820161020088018237015f6101ff19820152836101ff19910301601f1981018452836104b5565b61010011610097576109f294610100806109ed956080602080610280986040519b8c99518091848c015e8901908282015f8152815193849201905e0101948383873783860137016101808301375f83820152036102608101845201826104b5565b6113b9565b90565b5050505050505f90565b50505050505050505f90565b505f516020611a915f395f51905f528210156108d4565b50505050505050505050505f90565b5061030088141561088f565b5f9392918015610ad757600f811615801590610acc575b610ac457905f915f915b818310610a745750505011610a6f57565b5f9150565b909195928682013567ffffffffffffffff8160c01c9160801c16918215908115610aba575b50610aaf57908060109201940196019190610a5e565b505f96505050505050565b905081105f610a99565b505f93505050565b506110008111610a54565b5090925050565b6020810190604082519101908151905f197f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d82097f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d8202808210910303607c1c907f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab8202916f1a0111ea397fe69a4b1ba7b6434bacd75f197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab830984808210910303910201908284109003039103926f1a0111ea397fe69a4b1ba7b6434bacd6197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab85108303015f198113610bf257505252565b7f9b88b47b0c7aed4098cf2d5f094f09dbe15400014eac00004601000000005555919492509101925252565b6060810190608082519101908151905f197f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d82097f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d8202808210910303607c1c907f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab8202916f1a0111ea397fe69a4b1ba7b6434bacd75f197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab830984808210910303910201908284109003039103926f1a0111ea397fe69a4b1ba7b6434bacd6197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab85108303015f198113610bf257505252565b9115610e325760035b61ff0060ff82169160081b169080820461010014901517156105a2578103610e2c57610120604051610d6d82826104b5565b61010081526020810191601f1901368337519020906060915f935b828510610da257505050610d9c91506113f7565b51151590565b90919261010085018086116105a25784106100975784820161010084610dc936838561055f565b6020815191012014610e21576020928382610e0b9482946040519785899651918291018688015e8501918483015f8152370101600181520380845201826104b5565b9361010081018091116105a25793929190610d88565b505050505050505f90565b50505f90565b6002610d3b565b949a9998969192939590979a6101208b14801590610f8d575b610f7d57610e6b968995610e6595610f99565b91611548565b91846101001161009757610e8760ff1986016101008601610752565b8351158015610f66575b610e2157610ea591608086019485916112fa565b938451156109f55760801161009757610ebc61076e565b918161010011610097576109f29560806109ed95610f246101006020999760a08b809a6040519d8e9489828701998a378486015f8152815192839201905e8401908382015f8152815193849201905e0101828782375f838201520360e081018b5201896104b5565b60405197518091878a015e8701928584013760a082015f815261010060ff1985019201903701015f607f1982015282607f19910301601f1981018352826104b5565b505f516020611a915f395f51905f52811015610e91565b5050505050505050505050505f90565b50610200881415610e52565b919594939290956080526040519361010085019085821067ffffffffffffffff8311176104a157611027916040525f865260208601935f85525f604088015260608701945f865260808801945f865260a08901915f83525f60c08b01525f60e08b015261100a8a9c83608051610a3d565b808b52938481101561103c57905b5215611034575b505084610595565b9052526040608051910152565b525f8061101f565b508390611018565b6040519061105360a0836104b5565b608082527ffcf5e095d5d00af600db18cb2c04b3edd03cc744a2888ae40caa232946c5e7e16080836f17f1d3a73197d7942695638c4fa9ac0f60208201527fc3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb60408201526f08b3f481e3aaa0f1a09e30ed741d8ae460608201520152565b939160609380610100116100975760808201905f516020611a915f395f51905f5261112a8160405160208101908b825260808760408301375f60c082015260a0815261111e60c0826104b5565b5190200680968a611799565b919098604051602081019182528487604083013761115b6040828781015f838201520301601f1981018352826104b5565b5190209182099788156112cb575f516020611a915f395f51905f529061117f611044565b92095f516020611a915f395f51905f52035f516020611a915f395f51905f5281116105a257602060c08a6111de938360405196879360808386019b8c3760a08501528051918291018585015e82019083820152030180845201826104b5565b8161020011610097575f516020611a915f395f51905f5261018085019589095f516020611a915f395f51905f52035f516020611a915f395f51905f5281116105a2576112569160a09160206040519687935180918386015e830101905f8252608089833760808201520301601f1981018452836104b5565b6080116100975761126b611270923690610525565b611887565b93845161127b575050565b909192505f516020611a915f395f51905f5203905f516020611a915f395f51905f5282116105a2576109f291608060405192602084013760a082015260a081526112c660c0826104b5565b611477565b5050505050509150506040516112e26020826104b5565b5f8152906040516112f46020826104b5565b5f815290565b5f516020611a915f395f51905f5290939293604051602081019182527f7a0000000000000000000000000000000000000000000000000000000000000060408201526021815261134b6041826104b5565b5190200691611358611044565b925f516020611a915f395f51905f52035f516020611a915f395f51905f5281116105a25760c060209461126b93869360806109f29960405199858b9651918291018988015e85019387850152604084013783820152030180855201836104b5565b6113c2906114bc565b805180151591826113d257505090565b600192506020015190602081106113e857501490565b5f199060200360031b1b161490565b61140962015f9061010083600e6118de565b9081516114735761142b62015f9061010061142484516104f3565b600e6118de565b516114735761144191506101005a91600e611906565b9081511561144b57565b7f84e81692000000000000000000000000000000000000000000000000000000005f5260045ffd5b5090565b61148761c350608083600c6118de565b908151611473576114a761c35060806114a084516104f3565b600c6118de565b5161147357611441915060805a91600c611906565b6114cd62030d40602083600f6118de565b908151611473576114ee62030d4060206114e784516104f3565b600f6118de565b5161147357611441915060205a91600f611906565b6115136107d0608083600b6118de565b908151611473576115336107d0608061152c84516104f3565b600b6118de565b5161147357611441915060805a91600b611906565b9092602083019283511561178657604051908360208301525f6040830152602c8252611575604c836104b5565b6115df6060926040519061158a6060836104b5565b603682527f484f4c44464153542d5630312d435330312d776974682d424c5331323338314760208301527f315f584d443a5348412d3235365f535357555f524f5f0000000000000000000060408301526105b6565b90855160a081029080820460a014901517156105a257611601909695966104f3565b935f9660601b90604084019260208501985b885181101561171a57611627818c8461195f565b919061163381856119bb565b919091156116fd57018517606c885101528551918751928c519360205f8392828151910160025afa945f600191602081019160408201945b600585106116d75750505050505061168281610ade565b61168b81610c1e565b608060a0820194818660406020860160105afa169160408c6101208301920160105afa16608060a084028c01946101006020870191600b5afa161561032c5760a0600193015201611613565b6020915f51188452848653019760208983518560025afa1697600181519401939061166b565b505050505097505050505050505060206112f460405191826104b5565b50509750505050505f92508291505a600c60208351930191fa3d1561177e573d90611744826104d7565b9161175260405193846104b5565b82523d5f602084013e5b81519015611777576080905b0361144b5780511561032c5790565b5f90611768565b60609061175c565b50925050506040516112f46020826104b5565b929190925f91602085019182511561187b579060019593949295905f905b8751821015611871576117d56117ce83868961195f565b50876119bb565b9490851561186157829997989399019392989780519688519a835f525b8a60205260405f208c8c8b808460801c06910201048981101561184c57915f516020611a915f395f51905f5291828960016fffffffffffffffffffffffffffffffff8382988f01809709941601090197099a0199946117f2565b50999b509991985096509094509192506117b7565b505050505050925050505f905f90565b5050939450509050565b5050505090505f905f90565b9061189190611477565b90815115611473576118d960209182806109f2956040519584879551918291018487015e8401908282015f8152815193849201905e01015f815203601f1981018352826104b5565b611503565b9291905a6118ef8460051c85610595565b9061138882018092116105a2571061032c576109f2935b905f929493839260208351930191fa3d15611957573d92611926846104d7565b9361193460405195866104b5565b84523d5f602086013e5b8351911561194f57905b0361144b57565b505f90611948565b60609261193e565b909291925f528260205260405f209281519182156119a7576020838660801c069101519081156119a7576001936fffffffffffffffffffffffffffffffff9302010493160190565b634e487b7160e01b5f52601260045260245ffd5b9060a0820192604083019060c08401905b85518085106119fc5767ffffffffffffffff84516010813591018652828160c01c03855260801c160186526119cc565b50929150518091019260608101805160e06080840151919301908151965b87811082861011611a7a57871190811591611a70575b50611a6457908583925252600f19013592038263ffffffff829460801c169060a01c01039251808311611a605750565b9150565b505f9550859450505050565b905083115f611a30565b9396601090600c89013560e01c01970193611a1a56fe73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001",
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

