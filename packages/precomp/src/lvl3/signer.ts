// Written by `pnpm precompute`. Do not edit.
import type { SignerTables } from '../index.js';

/** What a signer must know of lvl3. */
export const signer: SignerTables = {
  secretDegree:
    0x10000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000b7n,
  primeCofactor:
    0x800000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000171n,
  normMargin: 21,
  equivalenceBound: 64,
  boxSize: 3,
  specialCurves: [
    {
      A: [0n, 0n],
      basis: [
        [
          0x1798a1c27fb6dbff48e2f771d26ec456d059a73a5b5d2c853fb73a87d77bc2c5dbd311c20c76dbc43ea2ed69d1d24317n,
          0x2cb19c5d827d348a69cd0e002c4665c2aed0cf6c1fcdf1a1afa3773ad7512fddf4b5201c5623521faafc461b9ddd11f0n,
        ],
        [1n, 0n],
        [
          0x129213ad6e31d1c94a24ad066819aff34be5b9ecf412164a24d8d0bc9570ff6cd67adb66e57db8685bc56017c110a723n,
          0x32a595cb10fd42a35f44f05ea57dc0431817aba97f782a74cb79a068d58e35e22f24b1bfb2677cd995fcb7e977b9335n,
        ],
        [1n, 0n],
        [
          0x2c77a65f9b26a43afc8d22b66c49f132404092121d2a63be2927381af6668f9c55f905b2630d2650179deba81085beaan,
          0x39d755e84591ff8dd7d943e9d470b80906cd789cd2c1a4e9270871eb0e4bc392fc0e02727177434263fbd3d2011e1580n,
        ],
        [1n, 0n],
      ],
      pairing: [
        0x23b6641efd929492e5420d8d29c84b0f5f18aa7dfc35965b3744bf31079f02561162df5cdd19bfa6416e057804303ca9n,
        0x91dedc77dbca29a41322badf8e13eff839bbdc223b3681bb53097c35f6b226af3eb24c0517462a464f9ff82e7b4fca4n,
      ],
      orientation: 1,
      order: {
        lattice: {
          basis: [
            [2n, 0n, 0n, 0n],
            [0n, 2n, 0n, 0n],
            [0n, 1n, 1n, 0n],
            [1n, 0n, 0n, 1n],
          ],
          denominator: 2n,
        },
        q: 1n,
        sqrtMinusQ: {
          numerator: [0n, 1n, 0n, 0n],
          denominator: 1n,
        },
      },
      actions: [
        [
          [1n, 0n],
          [0n, 1n],
        ],
        [
          [
            0x9ac691f16c7631e8c5539d36945c0762b9a4f0fcb236f75f9ff8dbb9e7f15313daabd666ae39d2003a84778f9c97d1n,
            0x6634cc519b1749357087917ce20a974a9ee07d4f0cf122df8bc02f1dc07867d32d1cf84a2de92576df4a43bac61ac2n,
          ],
          [
            0xfc9ebd6c02a451f66fa9d5883146c4ef915d86b229f180dc99f1020ea3be7be38c3a72cd584bd19c61a4810234fb0fn,
            0x65396e0e9389ce173aac62c96ba3f89d465b0f034dc908a060072446180eacec2554299951c62dffc57b887063682fn,
          ],
        ],
        [
          [
            0xf125b09c11409c9bbe063355f7f365107cfb09044bb2bfe0fdf78e75554f14ec7ad9212b61c2e8e1f64f99ab6f83a3n,
            0x4ec959777c7bbe62c3efa2b33ec99ffeb3321b07c979c76cab1272eb26c5ae2e8d3ece57d01c5c127f16ca0130dc3dn,
          ],
          [
            0x910fc86afb626c1f24cbaadd02b9fbeb9a4d1b392b971d60f499508ea5e2642714909b787e830168d7ec590f9b8f83n,
            0xeda4f63eebf636441f9ccaa080c9aef8304f6fbb44d401f0208718aaab0eb138526ded49e3d171e09b06654907c5dn,
          ],
        ],
        [
          [
            0x365b0a54c45b87a2e0d9b7bb7f308141454a599b5d6550292d242e3ce25fda4e827606200564a075414cc7cecbac5an,
            0x688e590a97fdde3c690b13b47705adba0b51891aa57c1926c39d760c3c70dd146a1ce1812188f50fac7d5b97057947n,
          ],
          [
            0x896a655cf9ad0c64e175cd0ea9c11290f14ea45c8eea7fb6b31bbf36c7f021699b8f44358c3e86ea5a123443b189an,
            0xc9a4f5ab3ba4785d1f26484480cf7ebebab5a664a29aafd6d2dbd1c31da025b17d89f9dffa9b5f8abeb338313453a7n,
          ],
        ],
      ],
      connectingIdeal: {
        lattice: {
          basis: [
            [2n, 0n, 0n, 0n],
            [0n, 2n, 0n, 0n],
            [0n, 1n, 1n, 0n],
            [1n, 0n, 0n, 1n],
          ],
          denominator: 2n,
        },
        norm: 1n,
      },
    },
    {
      A: [
        0xc9d4efdd8d3f82d1e124146e0650f4cbfa6daf5c9d300581cd2511fcb8ca3639e067b8c634e8e805e624cf62687089bn,
        0n,
      ],
      basis: [
        [
          0x1819eef28811cf99591526c470ce12ae5072492b8dd19b7e3d5d1bc8864878064bc3bc865f4d8182f86bcb3ef667c19dn,
          0x262afa922201f77221c7aac05e6b12a2f3a03ed4b0b0d5a1cdbb0a978a6783d9c303beb9f1df13c5a30e42bf79fa1113n,
        ],
        [1n, 0n],
        [
          0x1e8cfb20de9fdf367e4bc42895dd7be717c5e6398f893d9612a7ecfdcaf6eec52f5a5e07fef3a8576403db4b9ef28f89n,
          0x4066d4323ed5e4927a0df69c5898b59c37c6ba0d604d8e73dccda61d47c30e7ec3162d576b8ebccbe9f88d05d234dbecn,
        ],
        [1n, 0n],
        [
          0x19b6ed182c76abdbcedcb31aaa71bf92990af28a7a2a3c9473b92704d705db67e524a3c0d2b21f34daed539825a8f2c7n,
          0x8aaf7aeb82929743dfae1879de9cf5c90b5f23195a54d9ee2ac05cb27cf7e240ceadc6bb468ddd4f815212a698b4d90n,
        ],
        [1n, 0n],
      ],
      pairing: [
        0x3b6c564c15f4b83fd0cb26edbad1771aa524d9be87a10008d14e0e3810bcc1107550f649468e06c249f82af8c21edb43n,
        0x1c423ebb9e5599bbb74a6c863a32b31ad26581ff2255acdf94a78bba54359d1eb1dabdbe7f3f5444c49e718c74584c22n,
      ],
      orientation: 1,
      order: {
        lattice: {
          basis: [
            [0x3c317d27f44b3afe4a6df2c588d697633e5958f3e7edafccn, 0n, 0n, 0n],
            [0n, 0x266bc96320a1cecca2d3de7326b39cd12a21a3eaea912fb7n, 0n, 1n],
            [
              0x1e18be93fa259d7f2536f962c46b4bb19f2cac79f3f6d7e6n,
              0n,
              0x1e18be93fa259d7f2536f962c46b4bb19f2cac79f3f6d7e6n,
              0n,
            ],
            [
              0n,
              0x6800000000000000000000000000000000000000000000003d794238343617add152fd850ab8fae843690644aa81e5fn,
              0n,
              -0x3d794238343617add152fd850ab8fae843690644aa81e5fn,
            ],
          ],
          denominator: 0x3c317d27f44b3afe4a6df2c588d697633e5958f3e7edafccn,
        },
        q: 5n,
        sqrtMinusQ: {
          numerator: [0n, 0x266bc96320a1cecca2d3de7326b39cd12a21a3eaea912fb7n, 0n, 1n],
          denominator: 0x3c317d27f44b3afe4a6df2c588d697633e5958f3e7edafccn,
        },
      },
      actions: [
        [
          [1n, 0n],
          [0n, 1n],
        ],
        [
          [
            0xa1d4ac80ed95a9858b900d8125f1d7293cc957d910ea0e1067ecd356956992c18be5f807974360ce2d4d0fa2a8d4fn,
            0xada6797a257d9a69c4cb0ed8a82ae6ffaa400a413f70cd8db062a80c45a00a9e7dabbc5a6f1c1f93f2f18970271ecan,
          ],
          [
            0x2f99912f005301c702708ab27df6e6b10308aba23d650ab50c03b3328e1a64c0f703ee2df6ab10c6579be5fec58949n,
            0xf5e2b537f126a567a746ff27eda0e28d6c336a826ef15f1ef98132ca96a966d3e741a07f868bc9f31d2b2f05d572b1n,
          ],
        ],
        [
          [
            0xc9a4f5ab3ba4785d1f26484480cf7ebebab5a664a29aafd6d2dbd1c31da025b17d89f9dffa9b5f8abeb338313453a7n,
            0x9771a6f5680221c396f4ec4b88fa5245f4ae76e55a83e6d93c6289f3c38f22eb95e31e7ede770af05382a468fa86b9n,
          ],
          [
            0xf76959aa30652f39b1e8a32f1563eed6f0eb15ba3711580494ce440c9380fde966470bbca73c17915a5edcbbc4e766n,
            0x365b0a54c45b87a2e0d9b7bb7f308141454a599b5d6550292d242e3ce25fda4e827606200564a075414cc7cecbac5an,
          ],
        ],
        [
          [
            0x351b55706d23818415dbaedc499815593677f069d51e7c567906529010cc00941d0e57734e79054accc31535b43e42n,
            0xb37d6ea271e8a565b85903c6eea8f79cb1604a1a691224254b3de8c956c7a08bcf0997199f15a28d4e311a1f889f23n,
          ],
          [
            0xfdb4a1b0e6912aa5d27fad36383106b50a653927ea70d830c1af34214513bf2c195ffd1c9cb12bba3b39ea9280fad4n,
            0xcae4aa8f92dc7e7bea245123b667eaa6c9880f962ae183a986f9ad6fef33ff6be2f1a88cb186fab5333ceaca4bc1ben,
          ],
        ],
      ],
      connectingIdeal: {
        lattice: {
          basis: [
            [0x11c515c29787fc45c78ebf3bae7a052b121d4cde19a6fbf5an, 0n, 0n, 0n],
            [0n, 0x11c515c29787fc45c78ebf3bae7a052b121d4cde19a6fbf5an, 0n, 0n],
            [0n, 0x1068ba864a4d6582ad151df68857d581f0d9d18d89d133f45n, 1n, 0n],
            [0x15c5b3c4d3a96c31a79a14526222fa921437b508fd5c8015n, 0n, 0n, 1n],
          ],
          denominator: 2n,
        },
        norm: 0x8e28ae14bc3fe22e3c75f9dd73d0295890ea66f0cd37dfadn,
      },
    },
    {
      A: [
        0x145cdd1acd032dd67057fa3e060d466a38ccbefea1559121a8ed1b68b620064a767f378f17ef668a9498eb82fb8eed4dn,
        0n,
      ],
      basis: [
        [
          0x1ee562bf891f4e5a5175a1a5d8dafd8435d36b3868b7f5ca4c4687c1be3b42e2a8e7556d9066f649077f8f3c2a8b0596n,
          0x351d6de132af1edabde0163acee4d045e63fc17844173eacc90d23c2738789d85b79ffecab3c965cda624ad21a959b47n,
        ],
        [1n, 0n],
        [
          0x37f3d42a7a9a64153e0ecf94bf49d787633945f153f5f5e60880ab6cddc575a975828c074d3fae7804aee4bffb224830n,
          0x23ea89be0e325e378762a0d1bfa29726f6b594df3101be077e902b8f9e18b43920688e4fc13949e3132111889f90fd65n,
        ],
        [1n, 0n],
        [
          0xb4a0e06acbba7c401a3c28969b899e5e569d1ee014fdfcf2f9c84b382856efe474f7fa9ae165b54d12c3a0859e52db9n,
          0xbf1e96089a5a7d58c4a99666afe76f1b62016397971e33251ea92ba86a4cb7c875832b402a1dc7c479463f58cbea23bn,
        ],
        [1n, 0n],
      ],
      pairing: [
        0x12f890005ec89a147f343b9d1feaa0df200bbaa823b1f062a42e6f824b92c554f746455d2720b3a3cd1db754b4e15fb7n,
        0x384840d75b0579ba54a5560513f19edd91c2e6366802296d22b4dc8dc498b046cf3930d8d6ac4ea23a1fdd0575e3d32en,
      ],
      orientation: 1,
      order: {
        lattice: {
          basis: [
            [0x3cc00a9dc9d5cb7dbdddc8b1ca0ac2a28dca5bc7b21f0c40n, 0n, 0n, 0n],
            [0n, 0xb10632272d76d6c73849b4c6aa125c5ebd0b4e1e9f6f6801n, 0n, 1n],
            [
              0x1e60054ee4eae5bedeeee458e505615146e52de3d90f8620n,
              0n,
              0x1e60054ee4eae5bedeeee458e505615146e52de3d90f8620n,
              0n,
            ],
            [
              0n,
              0x2800000000000000000000000000000000000000000000006cf01edd084921b5ac7c207a4146603a4cf343c41358400n,
              0n,
              -0x6cf01edd084921b5ac7c207a4146603a4cf343c41358400n,
            ],
          ],
          denominator: 0x3cc00a9dc9d5cb7dbdddc8b1ca0ac2a28dca5bc7b21f0c40n,
        },
        q: 13n,
        sqrtMinusQ: {
          numerator: [0n, 0xb10632272d76d6c73849b4c6aa125c5ebd0b4e1e9f6f6801n, 0n, 1n],
          denominator: 0x3cc00a9dc9d5cb7dbdddc8b1ca0ac2a28dca5bc7b21f0c40n,
        },
      },
      actions: [
        [
          [1n, 0n],
          [0n, 1n],
        ],
        [
          [
            0xf8ad38f21e796580fe0a34e1c4b41c3418c7aaf97068fd6e52dbc66ce2d1e932886e8aa34e58017cca5a7a64cb089n,
            0xb05cff91c1cd5b0ad4a700339a31975cce82c8dab6db9e5a37f950194ce58e715ca791d391f13aef29cd8cec570eben,
          ],
          [
            0x4de41182f1bca8044f33e6200e9612535293a77ac031342f67a965d68b5801e41b3480e4fa69a2c9a04b2c8fac3b4fn,
            0xf0752c70de1869a7f01f5cb1e3b4be3cbe73855068f970291ad2439931d2e16cd7791755cb1a7fe8335a5859b34f77n,
          ],
        ],
        [
          [
            0x365b0a54c45b87a2e0d9b7bb7f308141454a599b5d6550292d242e3ce25fda4e827606200564a075414cc7cecbac5an,
            0x688e590a97fdde3c690b13b47705adba0b51891aa57c1926c39d760c3c70dd146a1ce1812188f50fac7d5b97057947n,
          ],
          [
            0x896a655cf9ad0c64e175cd0ea9c11290f14ea45c8eea7fb6b31bbf36c7f021699b8f44358c3e86ea5a123443b189an,
            0xc9a4f5ab3ba4785d1f26484480cf7ebebab5a664a29aafd6d2dbd1c31da025b17d89f9dffa9b5f8abeb338313453a7n,
          ],
        ],
        [
          [
            0x5dba39b7727d359a612bd3f717a5a7a78ca6dcbfc71cd5508f9878b67a826b293ee5f9de89319948972dbfa20ad69fn,
            0xbcb80fc15c0fe7e9d5ce34a6435d88dfb3ad1a7038029bc5feb7db4281c787b5cd8a8e9166e1d89e9f61bb1e36eec1n,
          ],
          [
            0xb9fb9e3ffdcdf50aa5707c11376a67cbb9fb090009e3099d097b28c9b808dfad199b6452cad3185a592b8a00c2b7ffn,
            0xa245c6488d82ca659ed42c08e85a58587359234038e32aaf70678749857d94d6c11a062176ce66b768d2405df52961n,
          ],
        ],
      ],
      connectingIdeal: {
        lattice: {
          basis: [
            [0x1125bbca447967422ff55029f607e8fbfc1200e71920e9d7an, 0n, 0n, 0n],
            [0n, 0x1125bbca447967422ff55029f607e8fbfc1200e71920e9d7an, 0n, 0n],
            [0n, 0x10d21cef2178be870fe055d50ac70a436d4cc49391b20e0bbn, 1n, 0n],
            [0x539edb2300a8bb2014fa54eb40deb88ec53c53876edbcbfn, 0n, 0n, 1n],
          ],
          denominator: 2n,
        },
        norm: 0x892dde5223cb3a117faa814fb03f47dfe0900738c9074ebdn,
      },
    },
    {
      A: [
        0xa349003bbd506e614c98d57af0210a0b8f5f698d2d2f170b223631a5ffb96dce23ac19fd61e8e34b2db51755907fb6n,
        0n,
      ],
      basis: [
        [
          0x42791d37e032456cd40f3daa4e50adf280510c1a08ef210ad5b39cb133f3b9f7a7844404c311ea5b8a095afdc35616cn,
          0x1d42953fa4693d1abd3e43851484c988854866056ffd5d3b6f7b8a7dfe1d1e6a78056b4a3ef0c7a412101b906e7b9a73n,
        ],
        [1n, 0n],
        [
          0x31905ef13e903eb5de78959b0fa6cc43045471e18f28daac75e31d2606990f2c57a310265e91388c070707e4bf4f5512n,
          0x2076105bcb430812e89628e2bad41e29c7c7eee9c43c58c5d0765b3173ec9fae8ce7e651675940a8d8922b85bb2889a6n,
        ],
        [1n, 0n],
        [
          0x1e4b2387573a1f0daea122979855ef90cae95a2ff2e481106d6d7bfa81349f1444ab7f2dd5bab8fd8c08930b3358bc16n,
          0x1444d9c818ec66ad08588b7a47921f0cc565247be155e58ed1825d976340429e806e674d4a0a9f6b9f9e5bb2e569dfdcn,
        ],
        [1n, 0n],
      ],
      pairing: [
        0x2ae40886c9d2377303df185dd30ead1b94f1bdb9306a88c63216739bf23167a30cda394ab6a8c7fbbdc899b535d39dbdn,
        0x2c7d46fef23697887daaac023f15ef51d5f85459b0a17ded955a960774b340ca2847a35c2e51a072e1d4a49e48d61810n,
      ],
      orientation: 1,
      order: {
        lattice: {
          basis: [
            [0x23dab6f6dd8dc32b985cf01f331d8465b5357db3873285b40n, 0n, 0n, 0n],
            [0n, -0x37663d2bc5a13c3ddc383dca9b9edc4a7e28458cc4ddcb7efn, 0n, 17n],
            [
              0x11ed5b7b6ec6e195cc2e780f998ec232da9abed9c39942da0n,
              0n,
              0x11ed5b7b6ec6e195cc2e780f998ec232da9abed9c39942da0n,
              0n,
            ],
            [
              0n,
              0x207ffffffffffffffffffffffffffffffffffffffffffffe78f213f8329ced5a65fa880f7944475b9489605a925adc07n,
              0n,
              0x1a11feab2fd367a4a3de3b322b1d94d7c2e5c6605ca49c07n,
            ],
          ],
          denominator: 0x23dab6f6dd8dc32b985cf01f331d8465b5357db3873285b40n,
        },
        q: 17n,
        sqrtMinusQ: {
          numerator: [0n, -0x3423fd565fa6cf4947bc7664563b29af85cb8cc0b94937ffn, 0n, 1n],
          denominator: 0x21beca51c1765d56350c2d4a8a7622419b7da37bca89e740n,
        },
      },
      actions: [
        [
          [1n, 0n],
          [0n, 1n],
        ],
        [
          [
            0x942b084cd22a360f7a21fdfcf8ad4dc4c1b1ba26f5b34f47ddaa1b36f2a8a0199ab766fa2cc5800aeeb451e9164fffn,
            0x843b5b4af3c9141d16f16417336799a088bec8447668159ad3e98d51cedd5cbd66c9bd6925a46de2aee09f5176f16en,
          ],
          [
            0x499c5d35cb9756b452f00848a99ae69617341959e3d1b46092b925380654dfda12008977ec7d539620bc14408822c1n,
            0x6bd4f7b32dd5c9f085de02030752b23b3e4e45d90a4cb0b82255e4c90d575fe665489905d33a7ff5114bae16e9b001n,
          ],
        ],
        [
          [
            0x365b0a54c45b87a2e0d9b7bb7f308141454a599b5d6550292d242e3ce25fda4e827606200564a075414cc7cecbac5an,
            0x688e590a97fdde3c690b13b47705adba0b51891aa57c1926c39d760c3c70dd146a1ce1812188f50fac7d5b97057947n,
          ],
          [
            0x896a655cf9ad0c64e175cd0ea9c11290f14ea45c8eea7fb6b31bbf36c7f021699b8f44358c3e86ea5a123443b189an,
            0xc9a4f5ab3ba4785d1f26484480cf7ebebab5a664a29aafd6d2dbd1c31da025b17d89f9dffa9b5f8abeb338313453a7n,
          ],
        ],
        [
          [
            0xbad4287b0ca9e38d467b209896556b5d3f45b03488c3456a11f04f90e38b72118205ceac4c706ec215682a55d843c6n,
            0xc0c1ad438362fca5856c6bd99a4a5c9e1fda9dee4d55b1e2971489dead40df3592d6d7ce5fc4f5edb9243cf9ad91a5n,
          ],
          [
            0xb8ff4db8128e5025f69930305ca80a4e44595c5151f234f8f9b1a3ee09099f9b1c7bb6c44f66fb2fc421816191f454n,
            0x452bd784f3561c72b984df6769aa94a2c0ba4fcb773cba95ee0fb06f1c748dee7dfa3153b38f913dea97d5aa27bc3an,
          ],
        ],
      ],
      connectingIdeal: {
        lattice: {
          basis: [
            [0x1f7223f12db04f17d2b6242750fd8153de33e6532cb1fd282n, 0n, 0n, 0n],
            [0n, 0x1f7223f12db04f17d2b6242750fd8153de33e6532cb1fd282n, 0n, 0n],
            [0n, 0x1e4bd0c0e3cd47f8a18b1f95b44130dcff8f07beddc6081c3n, 1n, 0n],
            [0x126533049e3071f312b04919cbc5076dea4de944eebf50bfn, 0n, 0n, 1n],
          ],
          denominator: 2n,
        },
        norm: 0xfb911f896d8278be95b1213a87ec0a9ef19f3299658fe941n,
      },
    },
    {
      A: [
        0x1ddffea847f8d02445f39b0174d2ccb24bc27324f2afc77ddb7a466b42fb16bc69ed22f5c36a499bba42bcdd15a525en,
        0n,
      ],
      basis: [
        [
          0x3d206f36d227c98a40efa13df8952c7c84e31747e50d48d22427c5504601860696cace60c6058a2014069ce4d4f7160bn,
          0x34780cd90a37be10f4ab9d8afe989a272f1ef463559b155e34bb3cf2a88931c5c87b0a931bc9a63491a1e10ddc4c9c4n,
        ],
        [1n, 0n],
        [
          0x9950940d79a3350da666608f70a6a78c2249d65691603129eb09d64491a521dbb1583862e7f2a2b5df531ebedf8d944n,
          0x15d5ffaa38e1333e641422b18c08568a73bce66d820bc8585ef92a5be9da5e668c801097e67bc68874188117510ac470n,
        ],
        [1n, 0n],
        [
          0x10dd167883dc0870d0841536bb71786ee68180dcb8befed140aab417c823b2932f0502476dc8fdbcb892cb51e519a964n,
          0x26316224245afc928a68473135dccfdc44cf12b3e7c8617ad63b20b2beefb00b2998276a8466d13bb6f7048b645142e3n,
        ],
        [1n, 0n],
      ],
      pairing: [
        0x347ebdb7cda9683b79ee7afb6e6bb68d7dbe68ecdc1cc05cef4e7895cde3ab97b9a68d18caa783f4dd3ad89bc7247d9en,
        0x667298b4e61ab0495aaa1bfcbba3ee938b3ec78e72afb1cbc4ac5849fa6c6037f8802fad40cb3302f161078145007a5n,
      ],
      orientation: 1,
      order: {
        lattice: {
          basis: [
            [0xa12d9b8d553de3a379cc21da66b247277c1cd4b8abc3dfdan, 0n, 0n, 0n],
            [0n, -0xc6bfa3d07a19736fd0e5fe4c137152a2e5272f1ea6fe8e2n, 0n, 8n],
            [
              0x5096cdc6aa9ef1d1bce610ed33592393be0e6a5c55e1efedn,
              0n,
              0x5096cdc6aa9ef1d1bce610ed33592393be0e6a5c55e1efedn,
              0n,
            ],
            [
              0n,
              0x6576a2576a2576a2576a2576a2576a2576a2576a2576a25745ca36539ebce7c2f5e26a7534a37720a4216ae48a09a15n,
              0n,
              0x26c7bc0fb3ebfd8c73afffaaf10fde2c45b03b253350e5n,
            ],
          ],
          denominator: 0xa12d9b8d553de3a379cc21da66b247277c1cd4b8abc3dfdan,
        },
        q: 41n,
        sqrtMinusQ: {
          numerator: [0n, -0x635fd1e83d0cb9b7e872ff2609b8a9517293978f537f471n, 0n, 4n],
          denominator: 0x5096cdc6aa9ef1d1bce610ed33592393be0e6a5c55e1efedn,
        },
      },
      actions: [
        [
          [1n, 0n],
          [0n, 1n],
        ],
        [
          [
            0x1a276f60e4819b7b89af23968975d6de6774117a75426949c9209255a980a12fdebc369682e39ab571a2d59ad4807fn,
            0x4bcd50d481e1511c7dcf632277570653699d31c1485b21c5e112c5db9c381af9814dc41ab33ef749abd2f90218c876n,
          ],
          [
            0x639dac60d4c652a0f5253b5d94356eed3e7c2b3b08f3ffd629d010e2be19e64c130168e9c963fa78cc570898ac2191n,
            0xe5d8909f1b7e64847650dc69768a2921988bee858abd96b636df6daa567f5ed02143c9697d1c654a8e5d2a652b7f81n,
          ],
        ],
        [
          [
            0xc9a4f5ab3ba4785d1f26484480cf7ebebab5a664a29aafd6d2dbd1c31da025b17d89f9dffa9b5f8abeb338313453a7n,
            0x9771a6f5680221c396f4ec4b88fa5245f4ae76e55a83e6d93c6289f3c38f22eb95e31e7ede770af05382a468fa86b9n,
          ],
          [
            0xf76959aa30652f39b1e8a32f1563eed6f0eb15ba3711580494ce440c9380fde966470bbca73c17915a5edcbbc4e766n,
            0x365b0a54c45b87a2e0d9b7bb7f308141454a599b5d6550292d242e3ce25fda4e827606200564a075414cc7cecbac5an,
          ],
        ],
        [
          [
            0x868ebe31085678617c9eee850a29f76f64c686882c2df594edd9ba1aae2baeb56ff4c854e6a5a526a62ef17abe29a3n,
            0x33cd4cdd7c11e12390de0fa24486ba0f63f4ad3c64e02794c6f85aec8e4ffbaf25e2bebf43b9d2aa2b37298ce6c2a5n,
          ],
          [
            0x1e29ce2d6c0ffed0e03e80518879b181ef3a330be99cd82a8c03fd56b35fd6ba1e4ae17b091b19df01eb8a4bf1893n,
            0x797141cef7a9879e8361117af5d608909b397977d3d20a6b122645e551d4514a900b37ab195a5ad959d10e8541d65dn,
          ],
        ],
      ],
      connectingIdeal: {
        lattice: {
          basis: [
            [0xa12d9b8d553de3a379cc21da66b247277c1cd4b8abc3dfdan, 0n, 0n, 0n],
            [0n, 0xa12d9b8d553de3a379cc21da66b247277c1cd4b8abc3dfdan, 0n, 0n],
            [0n, 0x1298342a09b3898d8f97b83eb4af663fa9b94c38d82a7edfn, 1n, 0n],
            [0x8e9567634b8a5a15ea34699bb202e0e7d263887fd39960fbn, 0n, 0n, 1n],
          ],
          denominator: 2n,
        },
        norm: 0x5096cdc6aa9ef1d1bce610ed33592393be0e6a5c55e1efedn,
      },
    },
    {
      A: [
        0x18a728086916705f4fb8e0970e17813812b539bd3680ae650f17e2fc022640048b15c474fa2285288e865271744f3df7n,
        0n,
      ],
      basis: [
        [
          0x104e91795ae4a93744887fb6776bb92d12a496cb05b9d9b61b08085bd48fc08a99dcc6ab8086c0e4aa9b08d3ad0aa476n,
          0x40d1a46611835e16268036ac2e29f714bf0870f43614cc16539d036753231f3358cb58af263c899c7fbe954be75ea70en,
        ],
        [1n, 0n],
        [
          0x2fa8a3edd4e0837e45e2388b59aec31a017ea6928061e5275e9d158cbc2ad75b13bd7adfd160f02a51873acd7efbda88n,
          0x192b593c82766cfcaeda2fab695c4b3351158e6d45aa9d075e20d3e5f496058118288bff16230596cd8324a5c6441496n,
        ],
        [1n, 0n],
        [
          0x19acb9f3877b54480487eccfd9fc382fb47f619ac33bbc7c5344021fb906215c28b78eae3fcf9f475968ec2e4ae2c145n,
          0x116c21493a5e6cb459b1a4f312272d72bf60ce5b9ca77cc87b47fa2a725e0ffa131ea4f16bf0874d18585fbe8d7b1171n,
        ],
        [1n, 0n],
      ],
      pairing: [
        0x30879711c50ffd795100043f937e24b6c2992343a467e603cc1a1e57f90477299b7eac273dbbe28bcb7abcbc54fc8263n,
        0x234d52799257c021101f97c2985ec79a3750e32698d930f6972ec3b28d95bfc25d337cb29277dc4e7a06bfc36d38fen,
      ],
      orientation: 3,
      order: {
        lattice: {
          basis: [
            [0x29aa227371840eb8b9901bfb28e60b3d950c56e76067b000n, 0n, 0n, 0n],
            [0n, 0x14bc9cd2aeecc40772d72e8d7fcb43d80dec96120ef7fffffn, 0n, -1n],
            [
              0x14d51139b8c2075c5cc80dfd9473059eca862b73b033d800n,
              0n,
              0x14d51139b8c2075c5cc80dfd9473059eca862b73b033d800n,
              0n,
            ],
            [
              0n,
              -0x71f8fc7e3f1f8fc7e3f1f8fc7e3f1f8fc7e3f1f8fc7e3eefd6b325a90cb418f0b21a200e80605bedfb9519122773ban,
              0n,
              -0x245c4090fa9ba4df78b4ebed966eee3130f681e08a773ban,
            ],
          ],
          denominator: 0x29aa227371840eb8b9901bfb28e60b3d950c56e76067b000n,
        },
        q: 73n,
        sqrtMinusQ: {
          numerator: [0n, 0x14bc9cd2aeecc40772d72e8d7fcb43d80dec96120ef7fffffn, 0n, -1n],
          denominator: 0x29aa227371840eb8b9901bfb28e60b3d950c56e76067b000n,
        },
      },
      actions: [
        [
          [1n, 0n],
          [0n, 1n],
        ],
        [
          [
            0xe415c8dfcd977ad5ed0224e6415c684d6f70464098cc842055ed739219f30cab31cf473903ae7713678d5e8a5a5419n,
            0x4f83bdaa6343e6147ac388d23417cd7d2a4267ea1ee7f715542d2ee57e04be1b0d4b64aeb2033c7e1741ba29a592ean,
          ],
          [
            0x7dec827ea2e08e950a4ec0bf534748e751e242115fcc0175bac3674ed40486095391c3b2a1a6fb465e819c5b17a8b7n,
            0x1bea37203268852a12fddb19bea397b2908fb9bf67337bdfaa128c6de60cf354ce30b8c6fc5188ec9872a175a5abe7n,
          ],
        ],
        [
          [
            0x365b0a54c45b87a2e0d9b7bb7f308141454a599b5d6550292d242e3ce25fda4e827606200564a075414cc7cecbac5an,
            0x688e590a97fdde3c690b13b47705adba0b51891aa57c1926c39d760c3c70dd146a1ce1812188f50fac7d5b97057947n,
          ],
          [
            0x896a655cf9ad0c64e175cd0ea9c11290f14ea45c8eea7fb6b31bbf36c7f021699b8f44358c3e86ea5a123443b189an,
            0xc9a4f5ab3ba4785d1f26484480cf7ebebab5a664a29aafd6d2dbd1c31da025b17d89f9dffa9b5f8abeb338313453a7n,
          ],
        ],
        [
          [
            0x83676de6a3a5b7b9098db45d8a3cc119bdbafbc38504ee4eac13a266d4e7d697080aadc91835863b0421546e92d5dn,
            0x92fe95a3ad8bd2b53a94dba6d20ca257d09fdf27ad6235b6015cf8ced57505f90c8697b16aa7ee0c2e220b61ae1db1n,
          ],
          [
            0x458e8fa798712f0989b8eb4e4c22169ffdad7b5b865a204f5cb2993088ff0eb0ea1833b5bc181af0abb393f0cfa809n,
            0xf7c9892195c5a4846f6724ba275c33ee64245043c7afb11b153ec5d992b182968f7f55236e7ca79c4fbdeab916d2a3n,
          ],
        ],
      ],
      connectingIdeal: {
        lattice: {
          basis: [
            [0x1b60b32ab09c37d83f26499e1abc5fe4cd8de1a76d869e00en, 0n, 0n, 0n],
            [0n, 0x1b60b32ab09c37d83f26499e1abc5fe4cd8de1a76d869e00en, 0n, 0n],
            [0n, 0x2822dc02d42fd96a1a8224f9de69eed1cb7300cd4caa2fffn, 1n, 0n],
            [0x18de856a83593a419d7e274e7cd5c0f7b0d6b19a98bbfb00fn, 0n, 0n, 1n],
          ],
          denominator: 2n,
        },
        norm: 0xdb05995584e1bec1f9324cf0d5e2ff266c6f0d3b6c34f007n,
      },
    },
    {
      A: [
        0x7b83c850b3a7c99a8e37049a0469a6881e923d3fb478c5ec76cd13eaf9e93524336d5945e6bb2558811f5f03e5dccf4n,
        0n,
      ],
      basis: [
        [
          0x3f4eab2e3ff47a9e48205072c7ca15d3df32e04926915a3bd76cac77b603bfc389f38d34aed22942558af2846f0643ben,
          0xcbb80bb3a02f4c433475bb0a2a5ca9feab29b7b2cc88a6c4e3fc10954318d2e7b38a1eeb6bbbc8c0f1492c80fcf1af2n,
        ],
        [1n, 0n],
        [
          0xed1d6e8d4feae8a79364b2fc64fbfab8cd95483ed8cf54b71eafd9aa13801181acb59a76a85ef2298486b2bec6a494en,
          0x840a5ac1e1721715139290efae097a0e67f90d40ec8f5e66de4e776168d5adc10cb3214d381974227520f9fd0fafe93n,
        ],
        [1n, 0n],
        [
          0x3fb170594ebc979e4aba0b0fc12b94874b8c6cb758b7bbccad1f88a2843694470ae021dd9c8e79fbc014849f2cbe7f11n,
          0x1dae099492f5d3573bd6554ca0f48360c7630806d4a4e5cad2558f7f59bc26a0c98eec2b9db72490095dd3ab7311e8ban,
        ],
        [1n, 0n],
      ],
      pairing: [
        0x11dac2afba270f0a4bb91d83cdc8a06f39914e1df7997c7e6345aad6d83bea3f70262d8080afa55cef7f7a892c2e0d57n,
        0x3c96b80a8df7372028aa12d0b1649e395437e7bba70764ef753c0acd8a69042dbcb86b72adc98f00f063b551285d1a20n,
      ],
      orientation: 3,
      order: {
        lattice: {
          basis: [
            [0x6ee725914a3e29181df20931d6bd7f2f97d3c8dc37a07b26n, 0n, 0n, 0n],
            [0n, 0xac500e41cb54ec62301c7892633a436c6a692b8a9faa4faen, 0n, -8n],
            [
              0x377392c8a51f148c0ef90498eb5ebf97cbe9e46e1bd03d93n,
              0n,
              0x377392c8a51f148c0ef90498eb5ebf97cbe9e46e1bd03d93n,
              0n,
            ],
            [
              0n,
              -0x2ebdd7baf75eebdd7baf75eebdd7baf75eebdd7baf75eebb7baaf369e3c7e8b90c8dcf40fa7027c617e87b7eb6630b3n,
              0n,
              -0xf7d20ec06c579ec0fd4896653b4b2a51231b920986b5abn,
            ],
          ],
          denominator: 0x6ee725914a3e29181df20931d6bd7f2f97d3c8dc37a07b26n,
        },
        q: 89n,
        sqrtMinusQ: {
          numerator: [0n, 0x56280720e5aa7631180e3c49319d21b6353495c54fd527d7n, 0n, -4n],
          denominator: 0x377392c8a51f148c0ef90498eb5ebf97cbe9e46e1bd03d93n,
        },
      },
      actions: [
        [
          [1n, 0n],
          [0n, 1n],
        ],
        [
          [
            0xc524cdc504d55c4e56d1422c290843e32fc0b8143aaae43fa131da1b34b8248e017d5be2f16b48ca8545c3a939c761n,
            0xe5626b410dc8a9d4adf8600a3a96f4f92b34a9249328081078446f2ab80715c898320912dcfbed230889036127e87an,
          ],
          [
            0xde94da34b7a6f138385d95a8e216e48d46a9f1f3c3caaee8f648830bc421f5ab167c39e69428f9dfff736ecd2ea06fn,
            0x3adb323afb2aa3b1a92ebdd3d6f7bc1cd03f47ebc5551bc05ece25e4cb47db71fe82a41d0e94b7357aba3c56c6389fn,
          ],
        ],
        [
          [
            0xc9a4f5ab3ba4785d1f26484480cf7ebebab5a664a29aafd6d2dbd1c31da025b17d89f9dffa9b5f8abeb338313453a7n,
            0x9771a6f5680221c396f4ec4b88fa5245f4ae76e55a83e6d93c6289f3c38f22eb95e31e7ede770af05382a468fa86b9n,
          ],
          [
            0xf76959aa30652f39b1e8a32f1563eed6f0eb15ba3711580494ce440c9380fde966470bbca73c17915a5edcbbc4e766n,
            0x365b0a54c45b87a2e0d9b7bb7f308141454a599b5d6550292d242e3ce25fda4e827606200564a075414cc7cecbac5an,
          ],
        ],
        [
          [
            0x7eb7e3fa6a05a7adc9e47596250ec47c6341610a8473103e43189408261b01dd384300f2724d9781f8eb7fcfadb919n,
            0x56165c8e31ce390ef5f76ec296abd7333154858016a0d0c941b504fcf232e2e0a8ac7900d342e52e519d21ade41e83n,
          ],
          [
            0x6690706abfcec1bbe3decd2763077693fa193ec9d06546d0910bc25c3e0fbd07a4c59a9fefd6cbf5d9fbdb6e27dd11n,
            0x81481c0595fa5852361b8a69daf13b839cbe9ef57b8cefc1bce76bf7d9e4fe22c7bcff0d8db2687e071480305246e7n,
          ],
        ],
      ],
      connectingIdeal: {
        lattice: {
          basis: [
            [0x6ee725914a3e29181df20931d6bd7f2f97d3c8dc37a07b26n, 0n, 0n, 0n],
            [0n, 0x6ee725914a3e29181df20931d6bd7f2f97d3c8dc37a07b26n, 0n, 0n],
            [0n, 0x673a087b3a1b50aedbacbb45c52de6a7fd811c866a9f4095n, 1n, 0n],
            [0x7ad1d161022d86942454dec118f98879a52ac55cd013a91n, 0n, 0n, 1n],
          ],
          denominator: 2n,
        },
        norm: 0x377392c8a51f148c0ef90498eb5ebf97cbe9e46e1bd03d93n,
      },
    },
    {
      A: [
        0xe1cf0b0f3aeffb184da40bde4de1b91090ddc4e9797214467bf39ef7ac742dcd42c57a75d8b6c74ee41fcdad41f7152n,
        0n,
      ],
      basis: [
        [
          0x14e0b6528a91049989ef7329b57e0a9f5fcc674cb5de18bcff8ef4ae58070856e575be90407c741a1838d61629f16a3en,
          0xc3b3581fe4118059519fb35d768f5f6b9feaa0750ccb58f642d9ed7e8a26fde43d3707ea87469fa5e98e65d27e10547n,
        ],
        [1n, 0n],
        [
          0x33cdd71b63ffbc58f7745eab63a369034a234453b9b5ad5d88083237dc1e6d2f50da8e0bc18d7c5b18352770fedcda94n,
          0x14c27dd58f013621b008c02976a4295b1cdd078081e18c5c36b00dacf8e519e149981589ed672a45860a62bf8f43e15bn,
        ],
        [1n, 0n],
        [
          0xa3a209466a9e666cb657c98d95bede1b1f7c67939a3371862a2402be03db3d80c4dbdaa592d72b1d846e7a9cd0b3e6cn,
          0x401eed10c2d0fcca4b1eed924c85661a848de0a16051f1b83b09a9fa6eb4ea3455aa5cce2bcac6c43e1f4a48f6028e1dn,
        ],
        [1n, 0n],
      ],
      pairing: [
        0x3d7a4f9519c1da636457e2be6d2ff8aa19050aef457a890453e37f29ae9578f1f4598169554269a3893e5d5fa9f7c957n,
        0x2616363280abe5fbc7312682f327a92724a3f7448d9f198bc9561fefd33a1cf29e74694e217b1b292487ddd82dbcd836n,
      ],
      orientation: 1,
      order: {
        lattice: {
          basis: [
            [0x30e5017d4261a2c62384f211bb362ab43ef8744b4c6df0a194n, 0n, 0n, 0n],
            [0n, 0x1df118e7bdd8d73cc0c1b2d8f96544b883c2154245e63ae83f7n, 0n, -97n],
            [
              0x187280bea130d16311c27908dd9b155a1f7c3a25a636f850can,
              0n,
              0x187280bea130d16311c27908dd9b155a1f7c3a25a636f850can,
              0n,
            ],
            [
              0n,
              -0x207fffffffffffffffffffffffffffffffffffffffffff6e4dcb6e1f96f5db043c5a642ab1949344ce46bd84489cbd79n,
              0n,
              -0x2782c47e56e4141b62a5decf24269f4d371a805773fdaa1c9n,
            ],
          ],
          denominator: 0x30e5017d4261a2c62384f211bb362ab43ef8744b4c6df0a194n,
        },
        q: 97n,
        sqrtMinusQ: {
          numerator: [0n, 0x4f0588fcadc82836c54bbd9e484d3e9a6e3500aee7fb54357n, 0n, -1n],
          denominator: 0x810a92722b3bbd6c9286744e77524132cb2382188a5eda14n,
        },
      },
      actions: [
        [
          [1n, 0n],
          [0n, 1n],
        ],
        [
          [
            0xc8eefd09056732879ed73c69d5ba60bb287833c33dd1cc85a09e1773e75ea049f77818f464214b986de2a736f400e7n,
            0x96cc7bf9e40254cdefebcfc2325869fd155cac5a869934850677ac011891eb6829ab24e88cb2a62effa6dcff6f925en,
          ],
          [
            0x41767f63a5a17dbdb92343f491033eb3ea92e60960e9a43d5ee9bd329825cbebc6dab348087b157829178ced4dae19n,
            0x371102f6fa98cd786128c3962a459f44d787cc3cc22e337a5f61e88c18a15fb60887e70b9bdeb467921d58c90bff19n,
          ],
        ],
        [
          [
            0xc9a4f5ab3ba4785d1f26484480cf7ebebab5a664a29aafd6d2dbd1c31da025b17d89f9dffa9b5f8abeb338313453a7n,
            0x9771a6f5680221c396f4ec4b88fa5245f4ae76e55a83e6d93c6289f3c38f22eb95e31e7ede770af05382a468fa86b9n,
          ],
          [
            0xf76959aa30652f39b1e8a32f1563eed6f0eb15ba3711580494ce440c9380fde966470bbca73c17915a5edcbbc4e766n,
            0x365b0a54c45b87a2e0d9b7bb7f308141454a599b5d6550292d242e3ce25fda4e827606200564a075414cc7cecbac5an,
          ],
        ],
        [
          [
            0xc6eeb9795536e87cf7f3a417223260ddc8c423a241085b38d20188e29b6b11085f6a80034d6f097483a55131e4d70dn,
            0xc9fa62d0405dfc27712b42bf2d766c88eaf17f24ece9c2e15d7bfb7d4545558428954344757134f65bd42f8f5359a9n,
          ],
          [
            0xc6723d062d25fd6f5152c412bb23b95530ffc6a0a749bb58163790b6bfb0eb082d0453d527ed1b91ca8c5289b04b49n,
            0x39114686aac91783080c5be8ddcd9f22373bdc5dbef7a4c72dfe771d6494eef7a0957ffcb290f68b7c5aaece1b28f3n,
          ],
        ],
      ],
      connectingIdeal: {
        lattice: {
          basis: [
            [0xd31fb71e8e5c77dfec478c7da04ae795430fb04b3b34e5can, 0n, 0n, 0n],
            [0n, 0xd31fb71e8e5c77dfec478c7da04ae795430fb04b3b34e5can, 0n, 0n],
            [0n, 0x66f969c75768da9b2e01c32252ef9eddbf107811a25f98a3n, 1n, 0n],
            [0x6c264d5736f39d44be45c95b4d5b48b783ff383998d54d27n, 0n, 0n, 1n],
          ],
          denominator: 2n,
        },
        norm: 0x698fdb8f472e3beff623c63ed02573caa187d8259d9a72e5n,
      },
    },
  ],
};
