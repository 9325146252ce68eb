<?xml version="1.0" encoding="UTF-8"?>

<net version="1.9" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="98.00,435.00" convBoundary="0.00,0.00,5196.00,5890.00" origBoundary="-98.00,-435.00,5098.00,5455.00" projParameter="!"/>

    <edge id=":n0_0" function="internal">
        <lane id=":n0_0_0" index="0" speed="7.19" length="6.39" shape="1066.54,977.53 1065.02,978.10 1063.78,978.99 1062.80,980.20 1062.10,981.73"/>
    </edge>
    <edge id=":n0_1" function="internal">
        <lane id=":n0_1_0" index="0" speed="8.58" length="9.62" shape="1066.54,977.53 1064.10,977.83 1061.82,977.51 1059.69,976.56 1057.72,974.98"/>
    </edge>
    <edge id=":n0_2" function="internal">
        <lane id=":n0_2_0" index="0" speed="3.65" length="4.67" shape="1066.54,977.53 1065.18,977.04 1064.60,976.36 1064.80,975.49 1065.77,974.42"/>
    </edge>
    <edge id=":n0_3" function="internal">
        <lane id=":n0_3_0" index="0" speed="7.06" length="6.33" shape="1059.98,972.72 1061.28,973.77 1062.69,974.40 1064.18,974.62 1065.77,974.42"/>
    </edge>
    <edge id=":n0_4" function="internal">
        <lane id=":n0_4_0" index="0" speed="8.25" length="9.79" shape="1059.98,972.72 1061.56,974.73 1062.44,976.90 1062.62,979.23 1062.10,981.73"/>
    </edge>
    <edge id=":n0_5" function="internal">
        <lane id=":n0_5_0" index="0" speed="3.65" length="4.67" shape="1059.98,972.72 1060.26,974.13 1059.98,974.98 1059.13,975.26 1057.72,974.98"/>
    </edge>
    <edge id=":n0_6" function="internal">
        <lane id=":n0_6_0" index="0" speed="6.70" length="6.23" shape="1059.07,980.72 1059.40,979.13 1059.28,977.64 1058.72,976.26 1057.72,974.98"/>
    </edge>
    <edge id=":n0_7" function="internal">
        <lane id=":n0_7_0" index="0" speed="8.69" length="9.62" shape="1059.07,980.72 1060.12,978.43 1061.59,976.61 1063.48,975.28 1065.77,974.42"/>
    </edge>
    <edge id=":n0_8" function="internal">
        <lane id=":n0_8_0" index="0" speed="3.65" length="4.67" shape="1059.07,980.72 1060.21,979.83 1061.09,979.71 1061.72,980.34 1062.10,981.73"/>
    </edge>
    <edge id=":n1_0" function="internal">
        <lane id=":n1_0_0" index="0" speed="6.21" length="9.05" shape="731.94,1986.74 729.43,1986.37 727.53,1986.93 726.22,1988.43 725.51,1990.87"/>
    </edge>
    <edge id=":n1_1" function="internal">
        <lane id=":n1_1_0" index="0" speed="34.73" length="14.83" shape="731.94,1986.74 728.34,1985.80 724.71,1985.13 721.04,1984.73 717.32,1984.60"/>
    </edge>
    <edge id=":n1_2" function="internal">
        <lane id=":n1_2_0" index="0" speed="8.03" length="3.97" shape="731.94,1986.74 728.32,1985.10"/>
    </edge>
    <edge id=":n1_3" function="internal">
        <lane id=":n1_3_0" index="0" speed="3.65" length="1.44" shape="731.94,1986.74 731.02,1985.63"/>
    </edge>
    <edge id=":n1_16" function="internal">
        <lane id=":n1_16_0" index="0" speed="8.03" length="10.68" shape="728.32,1985.10 728.19,1985.03 725.92,1982.60 725.12,1979.45 725.80,1975.56"/>
    </edge>
    <edge id=":n1_17" function="internal">
        <lane id=":n1_17_0" index="0" speed="3.65" length="3.23" shape="731.02,1985.63 730.86,1984.75 731.48,1984.09 732.85,1983.67"/>
    </edge>
    <edge id=":n1_4" function="internal">
        <lane id=":n1_4_0" index="0" speed="6.54" length="9.36" shape="728.84,1976.58 728.42,1979.03 728.94,1981.03 730.42,1982.58 732.85,1983.67"/>
    </edge>
    <edge id=":n1_5" function="internal">
        <lane id=":n1_5_0" index="0" speed="13.89" length="14.69" shape="728.84,1976.58 727.75,1980.11 726.84,1983.64 726.10,1987.21 725.51,1990.87"/>
    </edge>
    <edge id=":n1_6" function="internal">
        <lane id=":n1_6_0" index="0" speed="9.42" length="15.11" shape="728.84,1976.58 727.11,1980.09 724.62,1982.59 721.35,1984.10 717.32,1984.60"/>
    </edge>
    <edge id=":n1_7" function="internal">
        <lane id=":n1_7_0" index="0" speed="3.65" length="4.67" shape="728.84,1976.58 727.70,1977.46 726.81,1977.59 726.18,1976.95 725.80,1975.56"/>
    </edge>
    <edge id=":n1_8" function="internal">
        <lane id=":n1_8_0" index="0" speed="8.14" length="11.08" shape="717.32,1981.40 720.30,1981.04 722.71,1979.94 724.54,1978.12 725.80,1975.56"/>
    </edge>
    <edge id=":n1_9" function="internal">
        <lane id=":n1_9_0" index="0" speed="34.73" length="15.75" shape="717.32,1981.40 721.18,1981.55 725.16,1982.00 729.11,1982.71 732.85,1983.67"/>
    </edge>
    <edge id=":n1_10" function="internal">
        <lane id=":n1_10_0" index="0" speed="7.78" length="4.53" shape="717.32,1981.40 721.40,1981.99 721.74,1982.21"/>
    </edge>
    <edge id=":n1_11" function="internal">
        <lane id=":n1_11_0" index="0" speed="3.65" length="1.44" shape="717.32,1981.40 718.52,1982.20"/>
    </edge>
    <edge id=":n1_18" function="internal">
        <lane id=":n1_18_0" index="0" speed="7.78" length="10.25" shape="721.74,1982.21 724.13,1983.77 725.50,1986.73 725.51,1990.87"/>
    </edge>
    <edge id=":n1_19" function="internal">
        <lane id=":n1_19_0" index="0" speed="3.65" length="3.23" shape="718.52,1982.20 718.92,1983.00 718.52,1983.80 717.32,1984.60"/>
    </edge>
    <edge id=":n1_12" function="internal">
        <lane id=":n1_12_0" index="0" speed="6.23" length="9.08" shape="722.34,1990.42 722.33,1987.87 721.49,1986.06 719.82,1984.96 717.32,1984.60"/>
    </edge>
    <edge id=":n1_13" function="internal">
        <lane id=":n1_13_0" index="0" speed="13.89" length="15.28" shape="722.34,1990.42 722.95,1986.68 723.74,1982.91 724.69,1979.19 725.80,1975.56"/>
    </edge>
    <edge id=":n1_14" function="internal">
        <lane id=":n1_14_0" index="0" speed="7.76" length="14.79" shape="722.34,1990.42 723.50,1986.44 725.64,1983.99 728.76,1983.07 732.85,1983.67"/>
    </edge>
    <edge id=":n1_15" function="internal">
        <lane id=":n1_15_0" index="0" speed="3.65" length="4.67" shape="722.34,1990.42 723.30,1989.34 724.15,1989.06 724.89,1989.57 725.51,1990.87"/>
    </edge>
    <edge id=":n10_0" function="internal">
        <lane id=":n10_0_0" index="0" speed="13.89" length="19.72" shape="3765.32,4146.93 3763.63,4151.09 3761.32,4155.95 3758.76,4160.67 3756.30,4164.41"/>
    </edge>
    <edge id=":n10_1" function="internal">
        <lane id=":n10_1_0" index="0" speed="9.63" length="5.69" shape="3765.32,4146.93 3762.55,4151.91"/>
    </edge>
    <edge id=":n10_2" function="internal">
        <lane id=":n10_2_0" index="0" speed="7.60" length="5.98" shape="3765.32,4146.93 3762.63,4152.15 3762.53,4152.20"/>
    </edge>
    <edge id=":n10_3" function="internal">
        <lane id=":n10_3_0" index="0" speed="3.65" length="1.44" shape="3765.32,4146.93 3764.16,4147.79"/>
    </edge>
    <edge id=":n10_16" function="internal">
        <lane id=":n10_16_0" index="0" speed="9.63" length="16.28" shape="3762.55,4151.91 3758.65,4154.64 3753.59,4155.11 3747.40,4153.33"/>
    </edge>
    <edge id=":n10_17" function="internal">
        <lane id=":n10_17_0" index="0" speed="7.60" length="13.93" shape="3762.53,4152.20 3759.60,4153.77 3756.23,4151.79 3752.53,4146.21"/>
    </edge>
    <edge id=":n10_18" function="internal">
        <lane id=":n10_18_0" index="0" speed="3.65" length="3.23" shape="3764.16,4147.79 3763.27,4147.90 3762.66,4147.25 3762.31,4145.85"/>
    </edge>
    <edge id=":n10_4" function="internal">
        <lane id=":n10_4_0" index="0" speed="5.77" length="10.78" shape="3755.36,4144.72 3757.43,4147.91 3759.28,4149.16 3760.91,4148.47 3762.31,4145.85"/>
    </edge>
    <edge id=":n10_5" function="internal">
        <lane id=":n10_5_0" index="0" speed="11.60" length="20.82" shape="3755.36,4144.72 3757.87,4150.62 3758.86,4155.87 3758.34,4160.46 3756.30,4164.41"/>
    </edge>
    <edge id=":n10_6" function="internal">
        <lane id=":n10_6_0" index="0" speed="7.53" length="20.89" shape="3755.36,4144.72 3757.92,4151.08 3757.45,4154.64 3753.94,4155.39 3747.40,4153.33"/>
    </edge>
    <edge id=":n10_7" function="internal">
        <lane id=":n10_7_0" index="0" speed="3.65" length="4.67" shape="3755.36,4144.72 3755.21,4146.16 3754.69,4146.88 3753.79,4146.90 3752.53,4146.21"/>
    </edge>
    <edge id=":n10_8" function="internal">
        <lane id=":n10_8_0" index="0" speed="5.46" length="10.14" shape="3748.66,4150.39 3751.84,4151.39 3753.54,4151.02 3753.77,4149.30 3752.53,4146.21"/>
    </edge>
    <edge id=":n10_9" function="internal">
        <lane id=":n10_9_0" index="0" speed="8.43" length="16.59" shape="3748.66,4150.39 3753.42,4151.78 3757.28,4151.49 3760.24,4149.51 3762.31,4145.85"/>
    </edge>
    <edge id=":n10_10" function="internal">
        <lane id=":n10_10_0" index="0" speed="8.47" length="19.12" shape="3748.66,4150.39 3754.34,4153.50 3757.50,4156.87 3758.16,4160.51 3756.30,4164.41"/>
    </edge>
    <edge id=":n10_11" function="internal">
        <lane id=":n10_11_0" index="0" speed="3.65" length="4.67" shape="3748.66,4150.39 3749.45,4151.60 3749.50,4152.49 3748.82,4153.07 3747.40,4153.33"/>
    </edge>
    <edge id=":n10_12" function="internal">
        <lane id=":n10_12_0" index="0" speed="7.10" length="13.04" shape="3753.76,4162.45 3754.76,4160.08 3754.03,4157.77 3751.57,4155.52 3747.40,4153.33"/>
    </edge>
    <edge id=":n10_13" function="internal">
        <lane id=":n10_13_0" index="0" speed="10.57" length="17.17" shape="3753.76,4162.45 3755.32,4159.33 3755.63,4155.58 3754.70,4151.21 3752.53,4146.21"/>
    </edge>
    <edge id=":n10_14" function="internal">
        <lane id=":n10_14_0" index="0" speed="13.89" length="18.72" shape="3753.76,4162.45 3756.15,4158.85 3758.55,4154.43 3760.69,4149.87 3762.31,4145.85"/>
    </edge>
    <edge id=":n10_15" function="internal">
        <lane id=":n10_15_0" index="0" speed="3.65" length="1.44" shape="3753.76,4162.45 3755.13,4161.99"/>
    </edge>
    <edge id=":n10_19" function="internal">
        <lane id=":n10_19_0" index="0" speed="3.65" length="3.23" shape="3755.13,4161.99 3756.01,4162.17 3756.40,4162.97 3756.30,4164.41"/>
    </edge>
    <edge id=":n11_0" function="internal">
        <lane id=":n11_0_0" index="0" speed="9.30" length="10.43" shape="2790.40,5415.91 2790.08,5413.47 2789.13,5411.21 2787.53,5409.15 2785.30,5407.27"/>
    </edge>
    <edge id=":n11_1" function="internal">
        <lane id=":n11_1_0" index="0" speed="18.82" length="25.20" shape="2790.40,5415.91 2791.84,5410.93 2795.24,5404.54 2799.22,5398.35 2802.38,5393.95"/>
    </edge>
    <edge id=":n11_2" function="internal">
        <lane id=":n11_2_0" index="0" speed="13.11" length="4.83" shape="2790.40,5415.91 2791.50,5412.31 2792.19,5411.50"/>
    </edge>
    <edge id=":n11_3" function="internal">
        <lane id=":n11_3_0" index="0" speed="3.65" length="1.44" shape="2790.40,5415.91 2791.20,5414.71"/>
    </edge>
    <edge id=":n11_16" function="internal">
        <lane id=":n11_16_0" index="0" speed="13.11" length="19.98" shape="2792.19,5411.50 2794.80,5408.39 2800.31,5404.14 2808.01,5399.56"/>
    </edge>
    <edge id=":n11_17" function="internal">
        <lane id=":n11_17_0" index="0" speed="3.65" length="3.23" shape="2791.20,5414.71 2792.00,5414.31 2792.80,5414.71 2793.60,5415.91"/>
    </edge>
    <edge id=":n11_4" function="internal">
        <lane id=":n11_4_0" index="0" speed="12.21" length="21.44" shape="2809.53,5402.38 2802.56,5406.44 2797.58,5410.05 2794.60,5413.21 2793.60,5415.91"/>
    </edge>
    <edge id=":n11_5" function="internal">
        <lane id=":n11_5_0" index="0" speed="13.12" length="25.67" shape="2809.53,5402.38 2801.40,5406.25 2794.65,5408.35 2789.29,5408.69 2785.30,5407.27"/>
    </edge>
    <edge id=":n11_6" function="internal">
        <lane id=":n11_6_0" index="0" speed="6.19" length="15.18" shape="2809.53,5402.38 2805.60,5402.98 2802.52,5401.08 2801.15,5397.73 2802.38,5393.95"/>
    </edge>
    <edge id=":n11_7" function="internal">
        <lane id=":n11_7_0" index="0" speed="3.65" length="4.67" shape="2809.53,5402.38 2808.09,5402.25 2807.36,5401.73 2807.33,5400.84 2808.01,5399.56"/>
    </edge>
    <edge id=":n11_8" function="internal">
        <lane id=":n11_8_0" index="0" speed="5.68" length="12.48" shape="2804.91,5395.91 2802.46,5399.56 2802.16,5401.38 2804.01,5401.38 2808.01,5399.56"/>
    </edge>
    <edge id=":n11_9" function="internal">
        <lane id=":n11_9_0" index="0" speed="18.06" length="23.18" shape="2804.91,5395.91 2801.85,5400.00 2798.11,5405.52 2794.94,5411.23 2793.60,5415.91"/>
    </edge>
    <edge id=":n11_10" function="internal">
        <lane id=":n11_10_0" index="0" speed="10.56" length="6.73" shape="2804.91,5395.91 2800.48,5400.98"/>
    </edge>
    <edge id=":n11_11" function="internal">
        <lane id=":n11_11_0" index="0" speed="3.65" length="1.44" shape="2804.91,5395.91 2803.54,5396.37"/>
    </edge>
    <edge id=":n11_18" function="internal">
        <lane id=":n11_18_0" index="0" speed="10.56" length="17.83" shape="2800.48,5400.98 2798.97,5402.72 2793.72,5406.89 2789.17,5408.41 2785.30,5407.27"/>
    </edge>
    <edge id=":n11_19" function="internal">
        <lane id=":n11_19_0" index="0" speed="3.65" length="3.23" shape="2803.54,5396.37 2802.66,5396.20 2802.28,5395.39 2802.38,5393.95"/>
    </edge>
    <edge id=":n11_12" function="internal">
        <lane id=":n11_12_0" index="0" speed="9.53" length="19.79" shape="2787.14,5404.65 2789.79,5405.17 2793.21,5403.56 2797.41,5399.82 2802.38,5393.95"/>
    </edge>
    <edge id=":n11_13" function="internal">
        <lane id=":n11_13_0" index="0" speed="12.22" length="22.20" shape="2787.14,5404.65 2790.31,5405.64 2794.84,5405.12 2800.74,5403.09 2808.01,5399.56"/>
    </edge>
    <edge id=":n11_14" function="internal">
        <lane id=":n11_14_0" index="0" speed="10.52" length="13.51" shape="2787.14,5404.65 2789.96,5407.05 2791.98,5409.72 2793.20,5412.68 2793.60,5415.91"/>
    </edge>
    <edge id=":n11_15" function="internal">
        <lane id=":n11_15_0" index="0" speed="3.65" length="4.67" shape="2787.14,5404.65 2787.66,5405.99 2787.53,5406.88 2786.75,5407.31 2785.30,5407.27"/>
    </edge>
    <edge id=":n12_0" function="internal">
        <lane id=":n12_0_0" index="0" speed="10.30" length="9.38" shape="4745.34,1367.92 4743.41,1369.90 4742.26,1371.50 4741.70,1373.34 4741.52,1376.06"/>
    </edge>
    <edge id=":n12_1" function="internal">
        <lane id=":n12_1_0" index="0" speed="8.06" length="3.41" shape="4745.34,1367.92 4742.71,1369.92 4742.60,1369.95"/>
    </edge>
    <edge id=":n12_2" function="internal">
        <lane id=":n12_2_0" index="0" speed="3.65" length="1.44" shape="4745.34,1367.92 4743.93,1368.21"/>
    </edge>
    <edge id=":n12_9" function="internal">
        <lane id=":n12_9_0" index="0" speed="8.06" length="8.91" shape="4742.60,1369.95 4739.98,1370.76 4737.13,1370.45 4734.18,1368.98"/>
    </edge>
    <edge id=":n12_10" function="internal">
        <lane id=":n12_10_0" index="0" speed="3.65" length="3.23" shape="4743.93,1368.21 4743.08,1367.92 4742.79,1367.07 4743.08,1365.66"/>
    </edge>
    <edge id=":n12_3" function="internal">
        <lane id=":n12_3_0" index="0" speed="6.55" length="7.84" shape="4735.97,1366.33 4737.85,1367.27 4739.66,1367.47 4741.41,1366.93 4743.08,1365.66"/>
    </edge>
    <edge id=":n12_4" function="internal">
        <lane id=":n12_4_0" index="0" speed="9.62" length="11.68" shape="4735.97,1366.33 4738.43,1368.38 4740.18,1370.68 4741.21,1373.24 4741.52,1376.06"/>
    </edge>
    <edge id=":n12_5" function="internal">
        <lane id=":n12_5_0" index="0" speed="3.65" length="4.67" shape="4735.97,1366.33 4736.52,1367.67 4736.40,1368.56 4735.62,1368.99 4734.18,1368.98"/>
    </edge>
    <edge id=":n12_6" function="internal">
        <lane id=":n12_6_0" index="0" speed="8.28" length="8.51" shape="4738.32,1376.01 4738.09,1374.01 4737.32,1372.17 4736.01,1370.49 4734.18,1368.98"/>
    </edge>
    <edge id=":n12_7" function="internal">
        <lane id=":n12_7_0" index="0" speed="11.50" length="11.79" shape="4738.32,1376.01 4738.60,1372.78 4739.40,1370.29 4740.85,1368.07 4743.08,1365.66"/>
    </edge>
    <edge id=":n12_8" function="internal">
        <lane id=":n12_8_0" index="0" speed="3.65" length="1.44" shape="4738.32,1376.01 4739.14,1374.82"/>
    </edge>
    <edge id=":n12_11" function="internal">
        <lane id=":n12_11_0" index="0" speed="3.65" length="3.23" shape="4739.14,1374.82 4739.95,1374.43 4740.74,1374.85 4741.52,1376.06"/>
    </edge>
    <edge id=":n13_0" function="internal">
        <lane id=":n13_0_0" index="0" speed="25.60" length="18.29" shape="4723.25,2875.60 4719.04,2876.05 4714.30,2877.20 4709.65,2878.72 4705.68,2880.31"/>
    </edge>
    <edge id=":n13_1" function="internal">
        <lane id=":n13_1_0" index="0" speed="34.73" length="19.59" shape="4723.25,2875.60 4718.82,2875.19 4713.60,2874.16 4708.43,2872.81 4704.17,2871.45"/>
    </edge>
    <edge id=":n13_2" function="internal">
        <lane id=":n13_2_0" index="0" speed="8.23" length="4.58" shape="4723.25,2875.60 4719.38,2874.97 4718.84,2874.60"/>
    </edge>
    <edge id=":n13_3" function="internal">
        <lane id=":n13_3_0" index="0" speed="3.65" length="1.44" shape="4723.25,2875.60 4722.05,2874.80"/>
    </edge>
    <edge id=":n13_16" function="internal">
        <lane id=":n13_16_0" index="0" speed="8.23" length="10.67" shape="4718.84,2874.60 4716.63,2873.08 4715.02,2869.92 4714.54,2865.50"/>
    </edge>
    <edge id=":n13_17" function="internal">
        <lane id=":n13_17_0" index="0" speed="3.65" length="3.23" shape="4722.05,2874.80 4721.65,2874.00 4722.05,2873.20 4723.25,2872.40"/>
    </edge>
    <edge id=":n13_4" function="internal">
        <lane id=":n13_4_0" index="0" speed="6.79" length="10.03" shape="4717.74,2865.55 4718.04,2868.55 4719.06,2870.69 4720.80,2871.97 4723.25,2872.40"/>
    </edge>
    <edge id=":n13_5" function="internal">
        <lane id=":n13_5_0" index="0" speed="11.44" length="20.17" shape="4717.74,2865.55 4716.92,2870.04 4714.64,2873.99 4710.89,2877.42 4705.68,2880.31"/>
    </edge>
    <edge id=":n13_6" function="internal">
        <lane id=":n13_6_0" index="0" speed="8.12" length="18.31" shape="4717.74,2865.55 4716.82,2869.94 4714.26,2872.38 4710.04,2872.89 4704.17,2871.45"/>
    </edge>
    <edge id=":n13_7" function="internal">
        <lane id=":n13_7_0" index="0" speed="3.65" length="4.67" shape="4717.74,2865.55 4716.92,2866.74 4716.11,2867.13 4715.32,2866.71 4714.54,2865.50"/>
    </edge>
    <edge id=":n13_8" function="internal">
        <lane id=":n13_8_0" index="0" speed="6.65" length="11.85" shape="4705.25,2868.44 4709.28,2869.49 4712.16,2869.35 4713.92,2868.02 4714.54,2865.50"/>
    </edge>
    <edge id=":n13_9" function="internal">
        <lane id=":n13_9_0" index="0" speed="34.73" length="18.49" shape="4705.25,2868.44 4709.35,2869.77 4714.14,2871.05 4718.99,2872.02 4723.25,2872.40"/>
    </edge>
    <edge id=":n13_10" function="internal">
        <lane id=":n13_10_0" index="0" speed="7.44" length="4.78" shape="4705.25,2868.44 4709.55,2870.54"/>
    </edge>
    <edge id=":n13_11" function="internal">
        <lane id=":n13_11_0" index="0" speed="3.65" length="1.44" shape="4705.25,2868.44 4706.11,2869.60"/>
    </edge>
    <edge id=":n13_18" function="internal">
        <lane id=":n13_18_0" index="0" speed="7.44" length="14.85" shape="4709.55,2870.54 4710.92,2871.21 4712.88,2874.11 4711.13,2877.15 4705.68,2880.31"/>
    </edge>
    <edge id=":n13_19" function="internal">
        <lane id=":n13_19_0" index="0" speed="3.65" length="3.23" shape="4706.11,2869.60 4706.22,2870.48 4705.57,2871.10 4704.17,2871.45"/>
    </edge>
    <edge id=":n13_12" function="internal">
        <lane id=":n13_12_0" index="0" speed="5.47" length="9.82" shape="4704.38,2877.39 4707.11,2875.80 4707.99,2874.29 4707.01,2872.83 4704.17,2871.45"/>
    </edge>
    <edge id=":n13_13" function="internal">
        <lane id=":n13_13_0" index="0" speed="10.39" length="16.52" shape="4704.38,2877.39 4708.78,2874.98 4711.94,2872.20 4713.86,2869.04 4714.54,2865.50"/>
    </edge>
    <edge id=":n13_14" function="internal">
        <lane id=":n13_14_0" index="0" speed="26.50" length="19.60" shape="4704.38,2877.39 4708.56,2875.76 4713.66,2874.14 4718.84,2872.90 4723.25,2872.40"/>
    </edge>
    <edge id=":n13_15" function="internal">
        <lane id=":n13_15_0" index="0" speed="3.65" length="4.67" shape="4704.38,2877.39 4705.80,2877.63 4706.49,2878.20 4706.45,2879.10 4705.68,2880.31"/>
    </edge>
    <edge id=":n14_0" function="internal">
        <lane id=":n14_0_0" index="0" speed="5.53" length="9.47" shape="4132.19,3143.97 4130.36,3141.66 4128.70,3140.99 4127.21,3141.97 4125.88,3144.61"/>
    </edge>
    <edge id=":n14_1" function="internal">
        <lane id=":n14_1_0" index="0" speed="10.35" length="26.89" shape="4132.19,3143.97 4130.24,3137.94 4132.12,3132.98 4137.20,3128.71 4144.87,3124.79"/>
    </edge>
    <edge id=":n14_2" function="internal">
        <lane id=":n14_2_0" index="0" speed="8.72" length="24.17" shape="4132.19,3143.97 4130.75,3138.38 4133.68,3134.82 4139.61,3132.95 4147.15,3132.40"/>
    </edge>
    <edge id=":n14_3" function="internal">
        <lane id=":n14_3_0" index="0" speed="3.65" length="4.67" shape="4132.19,3143.97 4132.25,3142.53 4132.73,3141.77 4133.62,3141.70 4134.92,3142.31"/>
    </edge>
    <edge id=":n14_4" function="internal">
        <lane id=":n14_4_0" index="0" speed="7.44" length="17.19" shape="4147.15,3135.60 4140.27,3136.02 4135.94,3137.28 4134.16,3139.37 4134.92,3142.31"/>
    </edge>
    <edge id=":n14_5" function="internal">
        <lane id=":n14_5_0" index="0" speed="12.00" length="24.48" shape="4147.15,3135.60 4139.06,3136.16 4132.82,3137.85 4128.43,3140.67 4125.88,3144.61"/>
    </edge>
    <edge id=":n14_6" function="internal">
        <lane id=":n14_6_0" index="0" speed="6.19" length="15.18" shape="4147.15,3135.60 4143.41,3134.26 4141.60,3131.13 4141.99,3127.53 4144.87,3124.79"/>
    </edge>
    <edge id=":n14_7" function="internal">
        <lane id=":n14_7_0" index="0" speed="3.65" length="4.67" shape="4147.15,3135.60 4145.95,3134.80 4145.55,3134.00 4145.95,3133.20 4147.15,3132.40"/>
    </edge>
    <edge id=":n14_8" function="internal">
        <lane id=":n14_8_0" index="0" speed="5.69" length="12.53" shape="4146.16,3127.72 4142.25,3129.77 4141.12,3131.23 4142.75,3132.11 4147.15,3132.40"/>
    </edge>
    <edge id=":n14_9" function="internal">
        <lane id=":n14_9_0" index="0" speed="9.17" length="20.87" shape="4146.16,3127.72 4139.52,3131.26 4135.43,3134.87 4133.90,3138.55 4134.92,3142.31"/>
    </edge>
    <edge id=":n14_10" function="internal">
        <lane id=":n14_10_0" index="0" speed="13.89" length="27.02" shape="4146.16,3127.72 4138.56,3131.57 4132.65,3135.67 4128.42,3140.02 4125.88,3144.61"/>
    </edge>
    <edge id=":n14_11" function="internal">
        <lane id=":n14_11_0" index="0" speed="3.65" length="4.67" shape="4146.16,3127.72 4144.74,3127.47 4144.05,3126.90 4144.09,3126.01 4144.87,3124.79"/>
    </edge>
    <edge id=":n14_12" function="internal">
        <lane id=":n14_12_0" index="0" speed="13.89" length="29.60" shape="4122.87,3143.52 4125.69,3138.34 4130.30,3133.49 4136.69,3128.97 4144.87,3124.79"/>
    </edge>
    <edge id=":n14_13" function="internal">
        <lane id=":n14_13_0" index="0" speed="12.90" length="28.39" shape="4122.87,3143.52 4125.89,3138.66 4130.94,3135.18 4138.03,3133.10 4147.15,3132.40"/>
    </edge>
    <edge id=":n14_14" function="internal">
        <lane id=":n14_14_0" index="0" speed="7.38" length="18.10" shape="4122.87,3143.52 4125.41,3138.49 4128.26,3136.61 4131.43,3137.88 4134.92,3142.31"/>
    </edge>
    <edge id=":n14_15" function="internal">
        <lane id=":n14_15_0" index="0" speed="3.65" length="4.67" shape="4122.87,3143.52 4124.03,3142.67 4124.92,3142.56 4125.54,3143.21 4125.88,3144.61"/>
    </edge>
    <edge id=":n15_0" function="internal">
        <lane id=":n15_0_0" index="0" speed="7.61" length="9.88" shape="4844.39,4312.64 4842.44,4311.22 4840.27,4310.62 4837.88,4310.85 4835.27,4311.90"/>
    </edge>
    <edge id=":n15_1" function="internal">
        <lane id=":n15_1_0" index="0" speed="34.73" length="14.07" shape="4844.39,4312.64 4841.92,4310.01 4839.74,4307.36 4837.74,4304.57 4835.80,4301.53"/>
    </edge>
    <edge id=":n15_2" function="internal">
        <lane id=":n15_2_0" index="0" speed="3.65" length="1.44" shape="4844.39,4312.64 4844.10,4311.22"/>
    </edge>
    <edge id=":n15_9" function="internal">
        <lane id=":n15_9_0" index="0" speed="3.65" length="3.23" shape="4844.10,4311.22 4844.38,4310.37 4845.23,4310.09 4846.65,4310.37"/>
    </edge>
    <edge id=":n15_3" function="internal">
        <lane id=":n15_3_0" index="0" speed="34.73" length="13.30" shape="4838.54,4299.87 4840.40,4302.82 4842.24,4305.40 4844.25,4307.84 4846.65,4310.37"/>
    </edge>
    <edge id=":n15_4" function="internal">
        <lane id=":n15_4_0" index="0" speed="7.91" length="3.97" shape="4838.54,4299.87 4840.10,4303.52"/>
    </edge>
    <edge id=":n15_5" function="internal">
        <lane id=":n15_5_0" index="0" speed="3.65" length="1.44" shape="4838.54,4299.87 4838.48,4301.31"/>
    </edge>
    <edge id=":n15_10" function="internal">
        <lane id=":n15_10_0" index="0" speed="7.91" length="10.42" shape="4840.10,4303.52 4840.07,4306.75 4838.46,4309.54 4835.27,4311.90"/>
    </edge>
    <edge id=":n15_11" function="internal">
        <lane id=":n15_11_0" index="0" speed="3.65" length="3.23" shape="4838.48,4301.31 4838.00,4302.07 4837.11,4302.14 4835.80,4301.53"/>
    </edge>
    <edge id=":n15_6" function="internal">
        <lane id=":n15_6_0" index="0" speed="6.40" length="9.04" shape="4833.75,4309.09 4835.76,4307.60 4836.77,4305.85 4836.78,4303.83 4835.80,4301.53"/>
    </edge>
    <edge id=":n15_7" function="internal">
        <lane id=":n15_7_0" index="0" speed="8.95" length="14.00" shape="4833.75,4309.09 4837.38,4307.64 4840.74,4307.38 4843.83,4308.29 4846.65,4310.37"/>
    </edge>
    <edge id=":n15_8" function="internal">
        <lane id=":n15_8_0" index="0" speed="3.65" length="4.67" shape="4833.75,4309.09 4835.19,4309.22 4835.92,4309.74 4835.94,4310.63 4835.27,4311.90"/>
    </edge>
    <edge id=":n2_0" function="internal">
        <lane id=":n2_0_0" index="0" speed="9.05" length="11.33" shape="482.28,3734.42 480.51,3731.87 478.40,3730.06 475.97,3728.96 473.22,3728.60"/>
    </edge>
    <edge id=":n2_1" function="internal">
        <lane id=":n2_1_0" index="0" speed="13.89" length="17.53" shape="482.28,3734.42 480.77,3730.60 479.85,3726.08 479.51,3721.45 479.75,3717.30"/>
    </edge>
    <edge id=":n2_2" function="internal">
        <lane id=":n2_2_0" index="0" speed="8.19" length="16.23" shape="482.28,3734.42 480.95,3730.56 481.50,3727.18 483.93,3724.29 488.25,3721.89"/>
    </edge>
    <edge id=":n2_3" function="internal">
        <lane id=":n2_3_0" index="0" speed="3.65" length="4.67" shape="482.28,3734.42 482.40,3732.98 482.91,3732.25 483.80,3732.21 485.08,3732.87"/>
    </edge>
    <edge id=":n2_4" function="internal">
        <lane id=":n2_4_0" index="0" speed="6.74" length="10.64" shape="489.47,3724.85 486.49,3726.46 484.77,3728.33 484.30,3730.47 485.08,3732.87"/>
    </edge>
    <edge id=":n2_5" function="internal">
        <lane id=":n2_5_0" index="0" speed="27.02" length="16.76" shape="489.47,3724.85 485.68,3726.24 481.48,3727.44 477.22,3728.28 473.22,3728.60"/>
    </edge>
    <edge id=":n2_6" function="internal">
        <lane id=":n2_6_0" index="0" speed="7.40" length="5.34" shape="489.47,3724.85 484.57,3726.14 484.30,3726.07"/>
    </edge>
    <edge id=":n2_7" function="internal">
        <lane id=":n2_7_0" index="0" speed="3.65" length="1.44" shape="489.47,3724.85 488.05,3724.57"/>
    </edge>
    <edge id=":n2_16" function="internal">
        <lane id=":n2_16_0" index="0" speed="7.40" length="11.49" shape="484.30,3726.07 481.32,3725.31 479.71,3722.36 479.75,3717.30"/>
    </edge>
    <edge id=":n2_17" function="internal">
        <lane id=":n2_17_0" index="0" speed="3.65" length="3.23" shape="488.05,3724.57 487.38,3723.98 487.44,3723.09 488.25,3721.89"/>
    </edge>
    <edge id=":n2_8" function="internal">
        <lane id=":n2_8_0" index="0" speed="5.66" length="9.24" shape="482.92,3717.74 482.90,3720.52 483.78,3722.14 485.56,3722.60 488.25,3721.89"/>
    </edge>
    <edge id=":n2_9" function="internal">
        <lane id=":n2_9_0" index="0" speed="13.89" length="15.52" shape="482.92,3717.74 482.62,3721.58 482.83,3725.52 483.62,3729.36 485.08,3732.87"/>
    </edge>
    <edge id=":n2_10" function="internal">
        <lane id=":n2_10_0" index="0" speed="8.94" length="16.06" shape="482.92,3717.74 481.74,3722.49 479.73,3725.89 476.89,3727.92 473.22,3728.60"/>
    </edge>
    <edge id=":n2_11" function="internal">
        <lane id=":n2_11_0" index="0" speed="3.65" length="4.67" shape="482.92,3717.74 481.96,3718.82 481.11,3719.10 480.37,3718.60 479.75,3717.30"/>
    </edge>
    <edge id=":n2_12" function="internal">
        <lane id=":n2_12_0" index="0" speed="7.63" length="11.43" shape="473.22,3725.40 475.65,3724.89 477.55,3723.37 478.91,3720.84 479.75,3717.30"/>
    </edge>
    <edge id=":n2_13" function="internal">
        <lane id=":n2_13_0" index="0" speed="26.02" length="15.53" shape="473.22,3725.40 477.03,3725.12 480.88,3724.36 484.65,3723.24 488.25,3721.89"/>
    </edge>
    <edge id=":n2_14" function="internal">
        <lane id=":n2_14_0" index="0" speed="10.27" length="3.45" shape="473.22,3725.40 476.64,3725.84"/>
    </edge>
    <edge id=":n2_15" function="internal">
        <lane id=":n2_15_0" index="0" speed="3.65" length="1.44" shape="473.22,3725.40 474.42,3726.20"/>
    </edge>
    <edge id=":n2_18" function="internal">
        <lane id=":n2_18_0" index="0" speed="10.27" length="11.30" shape="476.64,3725.84 476.86,3725.87 480.05,3727.27 482.79,3729.60 485.08,3732.87"/>
    </edge>
    <edge id=":n2_19" function="internal">
        <lane id=":n2_19_0" index="0" speed="3.65" length="3.23" shape="474.42,3726.20 474.82,3727.00 474.42,3727.80 473.22,3728.60"/>
    </edge>
    <edge id=":n3_0" function="internal">
        <lane id=":n3_0_0" index="0" speed="8.02" length="7.76" shape="808.32,4314.45 806.46,4314.33 804.68,4314.72 802.96,4315.59 801.31,4316.96"/>
    </edge>
    <edge id=":n3_1" function="internal">
        <lane id=":n3_1_0" index="0" speed="10.07" length="10.87" shape="808.32,4314.45 805.79,4313.67 803.56,4312.34 801.62,4310.46 799.98,4308.04"/>
    </edge>
    <edge id=":n3_2" function="internal">
        <lane id=":n3_2_0" index="0" speed="3.65" length="4.67" shape="808.32,4314.45 807.29,4313.44 807.05,4312.58 807.59,4311.86 808.92,4311.30"/>
    </edge>
    <edge id=":n3_3" function="internal">
        <lane id=":n3_3_0" index="0" speed="8.74" length="8.06" shape="802.78,4306.49 804.01,4308.32 805.44,4309.73 807.08,4310.73 808.92,4311.30"/>
    </edge>
    <edge id=":n3_4" function="internal">
        <lane id=":n3_4_0" index="0" speed="8.11" length="11.46" shape="802.78,4306.49 803.89,4309.31 804.01,4312.00 803.15,4314.55 801.31,4316.96"/>
    </edge>
    <edge id=":n3_5" function="internal">
        <lane id=":n3_5_0" index="0" speed="3.65" length="4.67" shape="802.78,4306.49 802.66,4307.92 802.15,4308.66 801.26,4308.70 799.98,4308.04"/>
    </edge>
    <edge id=":n3_6" function="internal">
        <lane id=":n3_6_0" index="0" speed="6.59" length="7.29" shape="799.04,4314.71 800.22,4313.17 800.76,4311.55 800.68,4309.84 799.98,4308.04"/>
    </edge>
    <edge id=":n3_7" function="internal">
        <lane id=":n3_7_0" index="0" speed="9.41" length="10.88" shape="799.04,4314.71 801.32,4312.83 803.72,4311.64 806.26,4311.13 808.92,4311.30"/>
    </edge>
    <edge id=":n3_8" function="internal">
        <lane id=":n3_8_0" index="0" speed="3.65" length="4.67" shape="799.04,4314.71 800.46,4314.42 801.31,4314.70 801.59,4315.55 801.31,4316.96"/>
    </edge>
    <edge id=":n4_0" function="internal">
        <lane id=":n4_0_0" index="0" speed="6.10" length="9.06" shape="1689.65,830.00 1689.20,827.48 1688.06,825.88 1686.21,825.21 1683.66,825.46"/>
    </edge>
    <edge id=":n4_1" function="internal">
        <lane id=":n4_1_0" index="0" speed="34.73" length="15.90" shape="1689.65,830.00 1689.40,814.11"/>
    </edge>
    <edge id=":n4_2" function="internal">
        <lane id=":n4_2_0" index="0" speed="8.91" length="4.52" shape="1689.65,830.00 1690.09,825.82 1690.23,825.53"/>
    </edge>
    <edge id=":n4_3" function="internal">
        <lane id=":n4_3_0" index="0" speed="3.65" length="1.44" shape="1689.65,830.00 1690.41,828.78"/>
    </edge>
    <edge id=":n4_16" function="internal">
        <lane id=":n4_16_0" index="0" speed="8.91" length="11.10" shape="1690.23,825.53 1691.70,822.57 1694.48,820.27 1698.43,818.90"/>
    </edge>
    <edge id=":n4_17" function="internal">
        <lane id=":n4_17_0" index="0" speed="3.65" length="3.23" shape="1690.41,828.78 1691.20,828.35 1692.01,828.73 1692.84,829.90"/>
    </edge>
    <edge id=":n4_4" function="internal">
        <lane id=":n4_4_0" index="0" speed="7.58" length="11.06" shape="1699.05,822.04 1696.26,823.01 1694.29,824.64 1693.16,826.94 1692.84,829.90"/>
    </edge>
    <edge id=":n4_5" function="internal">
        <lane id=":n4_5_0" index="0" speed="13.89" length="15.77" shape="1699.05,822.04 1683.66,825.46"/>
    </edge>
    <edge id=":n4_6" function="internal">
        <lane id=":n4_6_0" index="0" speed="7.70" length="14.99" shape="1699.05,822.04 1694.83,822.26 1691.81,821.01 1690.00,818.29 1689.40,814.11"/>
    </edge>
    <edge id=":n4_7" function="internal">
        <lane id=":n4_7_0" index="0" speed="3.65" length="4.67" shape="1699.05,822.04 1697.72,821.49 1697.17,820.78 1697.41,819.92 1698.43,818.90"/>
    </edge>
    <edge id=":n4_8" function="internal">
        <lane id=":n4_8_0" index="0" speed="6.13" length="9.06" shape="1692.60,814.11 1692.96,816.64 1694.06,818.28 1695.88,819.04 1698.43,818.90"/>
    </edge>
    <edge id=":n4_9" function="internal">
        <lane id=":n4_9_0" index="0" speed="34.73" length="15.80" shape="1692.60,814.11 1692.84,829.90"/>
    </edge>
    <edge id=":n4_10" function="internal">
        <lane id=":n4_10_0" index="0" speed="9.25" length="4.18" shape="1692.60,814.11 1692.04,818.25"/>
    </edge>
    <edge id=":n4_11" function="internal">
        <lane id=":n4_11_0" index="0" speed="3.65" length="1.44" shape="1692.60,814.11 1691.80,815.31"/>
    </edge>
    <edge id=":n4_18" function="internal">
        <lane id=":n4_18_0" index="0" speed="9.25" length="11.57" shape="1692.04,818.25 1690.36,821.52 1687.57,823.92 1683.66,825.46"/>
    </edge>
    <edge id=":n4_19" function="internal">
        <lane id=":n4_19_0" index="0" speed="3.65" length="3.23" shape="1691.80,815.31 1691.00,815.71 1690.20,815.31 1689.40,814.11"/>
    </edge>
    <edge id=":n4_12" function="internal">
        <lane id=":n4_12_0" index="0" speed="7.96" length="11.44" shape="1682.89,822.35 1685.74,821.23 1687.77,819.49 1688.99,817.11 1689.40,814.11"/>
    </edge>
    <edge id=":n4_13" function="internal">
        <lane id=":n4_13_0" index="0" speed="13.89" length="15.92" shape="1682.89,822.35 1698.43,818.90"/>
    </edge>
    <edge id=":n4_14" function="internal">
        <lane id=":n4_14_0" index="0" speed="7.67" length="15.06" shape="1682.89,822.35 1687.13,821.93 1690.20,823.05 1692.11,825.71 1692.84,829.90"/>
    </edge>
    <edge id=":n4_15" function="internal">
        <lane id=":n4_15_0" index="0" speed="3.65" length="4.67" shape="1682.89,822.35 1684.25,822.84 1684.83,823.52 1684.63,824.39 1683.66,825.46"/>
    </edge>
    <edge id=":n5_0" function="internal">
        <lane id=":n5_0_0" index="0" speed="7.41" length="9.95" shape="1743.70,2284.57 1740.95,2285.27 1738.91,2286.53 1737.59,2288.36 1736.98,2290.74"/>
    </edge>
    <edge id=":n5_1" function="internal">
        <lane id=":n5_1_0" index="0" speed="13.89" length="16.40" shape="1743.70,2284.57 1739.75,2284.83 1735.52,2284.64 1731.32,2284.05 1727.46,2283.13"/>
    </edge>
    <edge id=":n5_2" function="internal">
        <lane id=":n5_2_0" index="0" speed="8.00" length="15.30" shape="1743.70,2284.57 1739.64,2284.48 1736.69,2282.96 1734.86,2280.01 1734.14,2275.62"/>
    </edge>
    <edge id=":n5_3" function="internal">
        <lane id=":n5_3_0" index="0" speed="3.65" length="4.67" shape="1743.70,2284.57 1742.40,2283.94 1741.90,2283.20 1742.19,2282.35 1743.27,2281.40"/>
    </edge>
    <edge id=":n5_4" function="internal">
        <lane id=":n5_4_0" index="0" speed="6.50" length="9.74" shape="1737.34,2275.52 1737.79,2278.38 1738.92,2280.32 1740.75,2281.32 1743.27,2281.40"/>
    </edge>
    <edge id=":n5_5" function="internal">
        <lane id=":n5_5_0" index="0" speed="13.89" length="15.23" shape="1737.34,2275.52 1737.41,2279.31 1737.39,2283.14 1737.26,2286.97 1736.98,2290.74"/>
    </edge>
    <edge id=":n5_6" function="internal">
        <lane id=":n5_6_0" index="0" speed="7.55" length="4.49" shape="1737.34,2275.52 1736.85,2279.99"/>
    </edge>
    <edge id=":n5_7" function="internal">
        <lane id=":n5_7_0" index="0" speed="3.65" length="1.44" shape="1737.34,2275.52 1736.58,2276.75"/>
    </edge>
    <edge id=":n5_16" function="internal">
        <lane id=":n5_16_0" index="0" speed="7.55" length="11.09" shape="1736.85,2279.99 1735.03,2282.75 1731.91,2283.79 1727.46,2283.13"/>
    </edge>
    <edge id=":n5_17" function="internal">
        <lane id=":n5_17_0" index="0" speed="3.65" length="3.23" shape="1736.58,2276.75 1735.79,2277.17 1734.98,2276.80 1734.14,2275.62"/>
    </edge>
    <edge id=":n5_8" function="internal">
        <lane id=":n5_8_0" index="0" speed="5.93" length="9.10" shape="1728.37,2280.06 1730.97,2280.45 1732.80,2279.84 1733.85,2278.23 1734.14,2275.62"/>
    </edge>
    <edge id=":n5_9" function="internal">
        <lane id=":n5_9_0" index="0" speed="13.89" length="15.06" shape="1728.37,2280.06 1732.03,2280.97 1735.76,2281.52 1739.52,2281.67 1743.27,2281.40"/>
    </edge>
    <edge id=":n5_10" function="internal">
        <lane id=":n5_10_0" index="0" speed="8.87" length="15.03" shape="1728.37,2280.06 1732.42,2281.77 1735.20,2284.12 1736.72,2287.11 1736.98,2290.74"/>
    </edge>
    <edge id=":n5_11" function="internal">
        <lane id=":n5_11_0" index="0" speed="3.65" length="4.67" shape="1728.37,2280.06 1729.30,2281.17 1729.45,2282.05 1728.84,2282.70 1727.46,2283.13"/>
    </edge>
    <edge id=":n5_12" function="internal">
        <lane id=":n5_12_0" index="0" speed="7.53" length="10.58" shape="1733.80,2290.45 1733.59,2288.01 1732.46,2285.97 1730.42,2284.35 1727.46,2283.13"/>
    </edge>
    <edge id=":n5_13" function="internal">
        <lane id=":n5_13_0" index="0" speed="13.89" length="14.84" shape="1733.80,2290.45 1734.07,2286.73 1734.20,2283.04 1734.22,2279.35 1734.14,2275.62"/>
    </edge>
    <edge id=":n5_14" function="internal">
        <lane id=":n5_14_0" index="0" speed="8.78" length="3.62" shape="1733.80,2290.45 1734.66,2286.93"/>
    </edge>
    <edge id=":n5_15" function="internal">
        <lane id=":n5_15_0" index="0" speed="3.65" length="1.44" shape="1733.80,2290.45 1734.71,2289.33"/>
    </edge>
    <edge id=":n5_18" function="internal">
        <lane id=":n5_18_0" index="0" speed="8.78" length="10.68" shape="1734.66,2286.93 1736.53,2284.25 1739.40,2282.41 1743.27,2281.40"/>
    </edge>
    <edge id=":n5_19" function="internal">
        <lane id=":n5_19_0" index="0" speed="3.65" length="3.23" shape="1734.71,2289.33 1735.54,2289.00 1736.30,2289.47 1736.98,2290.74"/>
    </edge>
    <edge id=":n6_0" function="internal">
        <lane id=":n6_0_0" index="0" speed="6.70" length="10.95" shape="1653.56,3253.56 1651.06,3253.04 1649.02,3253.83 1647.41,3255.91 1646.25,3259.29"/>
    </edge>
    <edge id=":n6_1" function="internal">
        <lane id=":n6_1_0" index="0" speed="12.94" length="15.81" shape="1653.56,3253.56 1650.13,3252.55 1646.43,3252.34 1642.44,3252.94 1638.17,3254.34"/>
    </edge>
    <edge id=":n6_2" function="internal">
        <lane id=":n6_2_0" index="0" speed="9.16" length="14.38" shape="1653.56,3253.56 1649.99,3251.54 1647.54,3249.03 1646.20,3246.04 1645.99,3242.55"/>
    </edge>
    <edge id=":n6_3" function="internal">
        <lane id=":n6_3_0" index="0" speed="3.65" length="4.67" shape="1653.56,3253.56 1652.77,3252.35 1652.72,3251.46 1653.40,3250.88 1654.82,3250.62"/>
    </edge>
    <edge id=":n6_4" function="internal">
        <lane id=":n6_4_0" index="0" speed="7.84" length="10.33" shape="1649.17,3242.85 1649.35,3245.26 1650.35,3247.36 1652.17,3249.15 1654.82,3250.62"/>
    </edge>
    <edge id=":n6_5" function="internal">
        <lane id=":n6_5_0" index="0" speed="13.89" length="16.71" shape="1649.17,3242.85 1648.68,3246.83 1647.97,3251.11 1647.12,3255.37 1646.25,3259.29"/>
    </edge>
    <edge id=":n6_6" function="internal">
        <lane id=":n6_6_0" index="0" speed="10.74" length="3.87" shape="1649.17,3242.85 1648.24,3246.29 1648.06,3246.54"/>
    </edge>
    <edge id=":n6_7" function="internal">
        <lane id=":n6_7_0" index="0" speed="3.65" length="1.44" shape="1649.17,3242.85 1648.27,3243.97"/>
    </edge>
    <edge id=":n6_16" function="internal">
        <lane id=":n6_16_0" index="0" speed="10.74" length="12.84" shape="1648.06,3246.54 1646.09,3249.35 1642.74,3252.04 1638.17,3254.34"/>
    </edge>
    <edge id=":n6_17" function="internal">
        <lane id=":n6_17_0" index="0" speed="3.65" length="3.23" shape="1648.27,3243.97 1647.43,3244.29 1646.67,3243.82 1645.99,3242.55"/>
    </edge>
    <edge id=":n6_8" function="internal">
        <lane id=":n6_8_0" index="0" speed="9.61" length="13.23" shape="1636.96,3251.38 1640.73,3249.52 1643.49,3247.43 1645.24,3245.11 1645.99,3242.55"/>
    </edge>
    <edge id=":n6_9" function="internal">
        <lane id=":n6_9_0" index="0" speed="13.89" length="18.35" shape="1636.96,3251.38 1641.85,3249.79 1646.45,3249.13 1650.78,3249.41 1654.82,3250.62"/>
    </edge>
    <edge id=":n6_10" function="internal">
        <lane id=":n6_10_0" index="0" speed="7.38" length="17.53" shape="1636.96,3251.38 1642.15,3249.99 1645.43,3250.84 1646.80,3253.94 1646.25,3259.29"/>
    </edge>
    <edge id=":n6_11" function="internal">
        <lane id=":n6_11_0" index="0" speed="3.65" length="4.67" shape="1636.96,3251.38 1638.37,3251.67 1639.05,3252.26 1638.98,3253.15 1638.17,3254.34"/>
    </edge>
    <edge id=":n6_12" function="internal">
        <lane id=":n6_12_0" index="0" speed="5.58" length="9.36" shape="1643.14,3258.57 1643.43,3255.71 1642.70,3254.05 1640.95,3253.60 1638.17,3254.34"/>
    </edge>
    <edge id=":n6_13" function="internal">
        <lane id=":n6_13_0" index="0" speed="13.89" length="16.28" shape="1643.14,3258.57 1643.99,3254.71 1644.81,3250.60 1645.51,3246.47 1645.99,3242.55"/>
    </edge>
    <edge id=":n6_14" function="internal">
        <lane id=":n6_14_0" index="0" speed="8.15" length="5.22" shape="1643.14,3258.57 1644.89,3253.65"/>
    </edge>
    <edge id=":n6_15" function="internal">
        <lane id=":n6_15_0" index="0" speed="3.65" length="1.44" shape="1643.14,3258.57 1644.19,3257.58"/>
    </edge>
    <edge id=":n6_18" function="internal">
        <lane id=":n6_18_0" index="0" speed="8.15" length="11.55" shape="1644.89,3253.65 1647.43,3250.68 1650.74,3249.67 1654.82,3250.62"/>
    </edge>
    <edge id=":n6_19" function="internal">
        <lane id=":n6_19_0" index="0" speed="3.65" length="3.23" shape="1644.19,3257.58 1645.06,3257.37 1645.74,3257.94 1646.25,3259.29"/>
    </edge>
    <edge id=":n7_0" function="internal">
        <lane id=":n7_0_0" index="0" speed="8.07" length="12.40" shape="1373.40,4430.14 1373.05,4426.22 1371.99,4423.26 1370.22,4421.28 1367.76,4420.26"/>
    </edge>
    <edge id=":n7_1" function="internal">
        <lane id=":n7_1_0" index="0" speed="34.73" length="17.49" shape="1373.40,4430.14 1373.50,4426.00 1373.80,4421.40 1374.31,4416.82 1375.04,4412.75"/>
    </edge>
    <edge id=":n7_2" function="internal">
        <lane id=":n7_2_0" index="0" speed="7.38" length="5.47" shape="1373.40,4430.14 1374.08,4424.83 1374.15,4424.73"/>
    </edge>
    <edge id=":n7_3" function="internal">
        <lane id=":n7_3_0" index="0" speed="3.65" length="1.44" shape="1373.40,4430.14 1374.20,4428.94"/>
    </edge>
    <edge id=":n7_16" function="internal">
        <lane id=":n7_16_0" index="0" speed="7.38" length="12.00" shape="1374.15,4424.73 1376.11,4422.12 1379.49,4422.01 1384.23,4424.50"/>
    </edge>
    <edge id=":n7_17" function="internal">
        <lane id=":n7_17_0" index="0" speed="3.65" length="3.23" shape="1374.20,4428.94 1375.00,4428.54 1375.80,4428.94 1376.60,4430.14"/>
    </edge>
    <edge id=":n7_4" function="internal">
        <lane id=":n7_4_0" index="0" speed="5.59" length="9.35" shape="1382.40,4427.12 1379.86,4425.79 1378.05,4425.85 1376.96,4427.30 1376.60,4430.14"/>
    </edge>
    <edge id=":n7_5" function="internal">
        <lane id=":n7_5_0" index="0" speed="13.89" length="16.27" shape="1382.40,4427.12 1379.07,4424.97 1375.38,4422.96 1371.54,4421.32 1367.76,4420.26"/>
    </edge>
    <edge id=":n7_6" function="internal">
        <lane id=":n7_6_0" index="0" speed="10.31" length="17.18" shape="1382.40,4427.12 1378.49,4423.81 1375.96,4420.31 1374.81,4416.63 1375.04,4412.75"/>
    </edge>
    <edge id=":n7_7" function="internal">
        <lane id=":n7_7_0" index="0" speed="3.65" length="4.67" shape="1382.40,4427.12 1381.87,4425.78 1382.00,4424.89 1382.79,4424.46 1384.23,4424.50"/>
    </edge>
    <edge id=":n7_8" function="internal">
        <lane id=":n7_8_0" index="0" speed="9.15" length="13.37" shape="1378.16,4413.47 1378.03,4416.35 1379.00,4419.15 1381.06,4421.86 1384.23,4424.50"/>
    </edge>
    <edge id=":n7_9" function="internal">
        <lane id=":n7_9_0" index="0" speed="34.73" length="16.77" shape="1378.16,4413.47 1377.44,4417.43 1376.95,4421.76 1376.68,4426.11 1376.60,4430.14"/>
    </edge>
    <edge id=":n7_10" function="internal">
        <lane id=":n7_10_0" index="0" speed="8.08" length="3.69" shape="1378.16,4413.47 1376.83,4416.91"/>
    </edge>
    <edge id=":n7_11" function="internal">
        <lane id=":n7_11_0" index="0" speed="3.65" length="1.44" shape="1378.16,4413.47 1377.11,4414.46"/>
    </edge>
    <edge id=":n7_18" function="internal">
        <lane id=":n7_18_0" index="0" speed="8.08" length="10.35" shape="1376.83,4416.91 1376.78,4417.04 1374.58,4419.36 1371.58,4420.43 1367.76,4420.26"/>
    </edge>
    <edge id=":n7_19" function="internal">
        <lane id=":n7_19_0" index="0" speed="3.65" length="3.23" shape="1377.11,4414.46 1376.24,4414.67 1375.55,4414.10 1375.04,4412.75"/>
    </edge>
    <edge id=":n7_12" function="internal">
        <lane id=":n7_12_0" index="0" speed="6.60" length="9.03" shape="1368.35,4417.11 1370.81,4417.23 1372.74,4416.54 1374.15,4415.05 1375.04,4412.75"/>
    </edge>
    <edge id=":n7_13" function="internal">
        <lane id=":n7_13_0" index="0" speed="13.89" length="17.60" shape="1368.35,4417.11 1372.33,4418.26 1376.59,4420.08 1380.71,4422.26 1384.23,4424.50"/>
    </edge>
    <edge id=":n7_14" function="internal">
        <lane id=":n7_14_0" index="0" speed="9.33" length="16.87" shape="1368.35,4417.11 1371.96,4418.51 1374.54,4421.15 1376.08,4425.03 1376.60,4430.14"/>
    </edge>
    <edge id=":n7_15" function="internal">
        <lane id=":n7_15_0" index="0" speed="3.65" length="4.67" shape="1368.35,4417.11 1369.38,4418.12 1369.62,4418.98 1369.08,4419.70 1367.76,4420.26"/>
    </edge>
    <edge id=":n8_0" function="internal">
        <lane id=":n8_0_0" index="0" speed="6.64" length="10.81" shape="3432.62,485.74 3430.27,484.75 3428.13,485.11 3426.20,486.82 3424.48,489.89"/>
    </edge>
    <edge id=":n8_1" function="internal">
        <lane id=":n8_1_0" index="0" speed="12.97" length="15.75" shape="3432.62,485.74 3429.43,484.09 3425.84,483.16 3421.84,482.97 3417.42,483.52"/>
    </edge>
    <edge id=":n8_2" function="internal">
        <lane id=":n8_2_0" index="0" speed="10.94" length="14.93" shape="3432.62,485.74 3429.46,483.13 3427.20,480.20 3425.85,476.95 3425.40,473.37"/>
    </edge>
    <edge id=":n8_3" function="internal">
        <lane id=":n8_3_0" index="0" speed="3.65" length="4.67" shape="3432.62,485.74 3432.07,484.41 3432.19,483.52 3432.97,483.08 3434.41,483.10"/>
    </edge>
    <edge id=":n8_4" function="internal">
        <lane id=":n8_4_0" index="0" speed="9.77" length="11.80" shape="3428.60,473.37 3428.96,476.15 3430.05,478.69 3431.87,481.01 3434.41,483.10"/>
    </edge>
    <edge id=":n8_5" function="internal">
        <lane id=":n8_5_0" index="0" speed="25.58" length="17.11" shape="3428.60,473.37 3428.24,477.41 3427.28,481.78 3425.96,486.07 3424.48,489.89"/>
    </edge>
    <edge id=":n8_6" function="internal">
        <lane id=":n8_6_0" index="0" speed="9.26" length="4.11" shape="3428.60,473.37 3427.90,476.98 3427.65,477.33"/>
    </edge>
    <edge id=":n8_7" function="internal">
        <lane id=":n8_7_0" index="0" speed="3.65" length="1.44" shape="3428.60,473.37 3427.80,474.57"/>
    </edge>
    <edge id=":n8_16" function="internal">
        <lane id=":n8_16_0" index="0" speed="9.26" length="12.37" shape="3427.65,477.33 3425.81,479.88 3422.31,482.06 3417.42,483.52"/>
    </edge>
    <edge id=":n8_17" function="internal">
        <lane id=":n8_17_0" index="0" speed="3.65" length="3.23" shape="3427.80,474.57 3427.00,474.97 3426.20,474.57 3425.40,473.37"/>
    </edge>
    <edge id=":n8_8" function="internal">
        <lane id=":n8_8_0" index="0" speed="7.99" length="12.04" shape="3416.81,480.38 3420.57,479.30 3423.25,477.78 3424.86,475.80 3425.40,473.37"/>
    </edge>
    <edge id=":n8_9" function="internal">
        <lane id=":n8_9_0" index="0" speed="13.89" length="18.28" shape="3416.81,480.38 3421.86,479.77 3426.48,480.02 3430.66,481.13 3434.41,483.10"/>
    </edge>
    <edge id=":n8_10" function="internal">
        <lane id=":n8_10_0" index="0" speed="7.38" length="17.40" shape="3416.81,480.38 3422.11,480.02 3425.16,481.49 3425.95,484.78 3424.48,489.89"/>
    </edge>
    <edge id=":n8_11" function="internal">
        <lane id=":n8_11_0" index="0" speed="3.65" length="4.67" shape="3416.81,480.38 3418.14,480.93 3418.69,481.64 3418.45,482.50 3417.42,483.52"/>
    </edge>
    <edge id=":n8_12" function="internal">
        <lane id=":n8_12_0" index="0" speed="5.59" length="9.34" shape="3421.55,488.62 3422.33,485.88 3421.91,484.11 3420.27,483.33 3417.42,483.52"/>
    </edge>
    <edge id=":n8_13" function="internal">
        <lane id=":n8_13_0" index="0" speed="24.60" length="15.83" shape="3421.55,488.62 3422.98,485.00 3424.21,481.15 3425.08,477.22 3425.40,473.37"/>
    </edge>
    <edge id=":n8_14" function="internal">
        <lane id=":n8_14_0" index="0" speed="8.10" length="4.46" shape="3421.55,488.62 3423.77,484.76"/>
    </edge>
    <edge id=":n8_15" function="internal">
        <lane id=":n8_15_0" index="0" speed="3.65" length="1.44" shape="3421.55,488.62 3422.76,487.83"/>
    </edge>
    <edge id=":n8_18" function="internal">
        <lane id=":n8_18_0" index="0" speed="8.10" length="12.23" shape="3423.77,484.76 3424.13,484.14 3427.14,481.72 3430.56,481.38 3434.41,483.10"/>
    </edge>
    <edge id=":n8_19" function="internal">
        <lane id=":n8_19_0" index="0" speed="3.65" length="3.23" shape="3422.76,487.83 3423.65,487.78 3424.22,488.47 3424.48,489.89"/>
    </edge>
    <edge id=":n9_0" function="internal">
        <lane id=":n9_0_0" index="0" speed="9.34" length="14.47" shape="2711.27,2163.57 2708.69,2159.31 2706.13,2156.37 2703.57,2154.74 2701.03,2154.43"/>
    </edge>
    <edge id=":n9_1" function="internal">
        <lane id=":n9_1_0" index="0" speed="13.33" length="19.81" shape="2711.27,2163.57 2708.83,2158.07 2707.55,2153.07 2707.42,2148.57 2708.46,2144.57"/>
    </edge>
    <edge id=":n9_2" function="internal">
        <lane id=":n9_2_0" index="0" speed="7.46" length="19.90" shape="2711.27,2163.57 2708.90,2157.58 2709.41,2154.10 2712.79,2153.12 2719.04,2154.63"/>
    </edge>
    <edge id=":n9_3" function="internal">
        <lane id=":n9_3_0" index="0" speed="3.65" length="4.67" shape="2711.27,2163.57 2711.42,2162.13 2711.94,2161.41 2712.83,2161.39 2714.10,2162.08"/>
    </edge>
    <edge id=":n9_4" function="internal">
        <lane id=":n9_4_0" index="0" speed="5.46" length="9.88" shape="2717.96,2157.64 2714.86,2156.89 2713.18,2157.38 2712.93,2159.11 2714.10,2162.08"/>
    </edge>
    <edge id=":n9_5" function="internal">
        <lane id=":n9_5_0" index="0" speed="13.89" length="17.36" shape="2717.96,2157.64 2714.03,2156.33 2709.59,2155.15 2705.10,2154.41 2701.03,2154.43"/>
    </edge>
    <edge id=":n9_6" function="internal">
        <lane id=":n9_6_0" index="0" speed="8.85" length="5.12" shape="2717.96,2157.64 2713.33,2155.47"/>
    </edge>
    <edge id=":n9_7" function="internal">
        <lane id=":n9_7_0" index="0" speed="3.65" length="1.44" shape="2717.96,2157.64 2717.10,2156.48"/>
    </edge>
    <edge id=":n9_16" function="internal">
        <lane id=":n9_16_0" index="0" speed="8.85" length="13.31" shape="2713.33,2155.47 2712.45,2155.06 2709.03,2152.02 2707.70,2148.52 2708.46,2144.57"/>
    </edge>
    <edge id=":n9_17" function="internal">
        <lane id=":n9_17_0" index="0" speed="3.65" length="3.23" shape="2717.10,2156.48 2717.00,2155.59 2717.64,2154.98 2719.04,2154.63"/>
    </edge>
    <edge id=":n9_8" function="internal">
        <lane id=":n9_8_0" index="0" speed="7.55" length="13.11" shape="2711.40,2145.83 2711.03,2148.35 2712.18,2150.65 2714.85,2152.74 2719.04,2154.63"/>
    </edge>
    <edge id=":n9_9" function="internal">
        <lane id=":n9_9_0" index="0" speed="12.37" length="16.97" shape="2711.40,2145.83 2710.58,2149.14 2710.76,2152.94 2711.93,2157.26 2714.10,2162.08"/>
    </edge>
    <edge id=":n9_10" function="internal">
        <lane id=":n9_10_0" index="0" speed="10.27" length="14.11" shape="2711.40,2145.83 2709.52,2149.23 2707.16,2151.80 2704.33,2153.53 2701.03,2154.43"/>
    </edge>
    <edge id=":n9_11" function="internal">
        <lane id=":n9_11_0" index="0" speed="3.65" length="4.67" shape="2711.40,2145.83 2710.19,2146.62 2709.30,2146.67 2708.72,2145.99 2708.46,2144.57"/>
    </edge>
    <edge id=":n9_12" function="internal">
        <lane id=":n9_12_0" index="0" speed="9.05" length="10.81" shape="2700.60,2151.26 2703.07,2150.57 2705.21,2149.22 2707.00,2147.22 2708.46,2144.57"/>
    </edge>
    <edge id=":n9_13" function="internal">
        <lane id=":n9_13_0" index="0" speed="13.89" length="18.87" shape="2700.60,2151.26 2704.91,2151.26 2709.92,2152.06 2714.87,2153.29 2719.04,2154.63"/>
    </edge>
    <edge id=":n9_14" function="internal">
        <lane id=":n9_14_0" index="0" speed="10.47" length="4.16" shape="2700.60,2151.26 2704.18,2151.56 2704.68,2151.84"/>
    </edge>
    <edge id=":n9_15" function="internal">
        <lane id=":n9_15_0" index="0" speed="3.65" length="1.44" shape="2700.60,2151.26 2701.90,2151.89"/>
    </edge>
    <edge id=":n9_18" function="internal">
        <lane id=":n9_18_0" index="0" speed="10.47" length="14.20" shape="2704.68,2151.84 2707.62,2153.47 2710.93,2156.97 2714.10,2162.08"/>
    </edge>
    <edge id=":n9_19" function="internal">
        <lane id=":n9_19_0" index="0" speed="3.65" length="3.23" shape="2701.90,2151.89 2702.40,2152.63 2702.11,2153.47 2701.03,2154.43"/>
    </edge>
    <edge id=":z0_0" function="internal">
        <lane id=":z0_0_0" index="0" speed="3.65" length="4.67" shape="721.87,639.13 721.59,637.72 721.87,636.87 722.72,636.59 724.13,636.87"/>
    </edge>
    <edge id=":z1_0" function="internal">
        <lane id=":z1_0_0" index="0" speed="3.65" length="4.67" shape="245.00,1984.60 243.80,1983.80 243.40,1983.00 243.80,1982.20 245.00,1981.40"/>
    </edge>
    <edge id=":z10_0" function="internal">
        <lane id=":z10_0_0" index="0" speed="3.65" length="4.67" shape="4608.00,3132.40 4609.20,3133.20 4609.60,3134.00 4609.20,3134.80 4608.00,3135.60"/>
    </edge>
    <edge id=":z11_0" function="internal">
        <lane id=":z11_0_0" index="0" speed="3.65" length="4.67" shape="5182.13,4644.87 5182.41,4646.28 5182.13,4647.13 5181.28,4647.41 5179.87,4647.13"/>
    </edge>
    <edge id=":z2_0" function="internal">
        <lane id=":z2_0_0" index="0" speed="3.65" length="4.67" shape="0.00,3728.60 -1.20,3727.80 -1.60,3727.00 -1.20,3726.20 0.00,3725.40"/>
    </edge>
    <edge id=":z3_0" function="internal">
        <lane id=":z3_0_0" index="0" speed="3.65" length="4.67" shape="466.13,4653.13 464.72,4653.41 463.87,4653.13 463.59,4652.28 463.87,4650.87"/>
    </edge>
    <edge id=":z4_0" function="internal">
        <lane id=":z4_0_0" index="0" speed="3.65" length="4.67" shape="1689.40,342.00 1690.20,340.80 1691.00,340.40 1691.80,340.80 1692.60,342.00"/>
    </edge>
    <edge id=":z5_0" function="internal">
        <lane id=":z5_0_0" index="0" speed="3.65" length="4.67" shape="1376.60,4900.00 1375.80,4901.20 1375.00,4901.60 1374.20,4901.20 1373.40,4900.00"/>
    </edge>
    <edge id=":z6_0" function="internal">
        <lane id=":z6_0_0" index="0" speed="3.65" length="4.67" shape="3425.40,0.00 3426.20,-1.20 3427.00,-1.60 3427.80,-1.20 3428.60,0.00"/>
    </edge>
    <edge id=":z7_0" function="internal">
        <lane id=":z7_0_0" index="0" speed="3.65" length="4.67" shape="2793.60,5890.00 2792.80,5891.20 2792.00,5891.60 2791.20,5891.20 2790.40,5890.00"/>
    </edge>
    <edge id=":z8_0" function="internal">
        <lane id=":z8_0_0" index="0" speed="3.65" length="4.67" shape="5077.87,1030.87 5079.28,1030.59 5080.13,1030.87 5080.41,1031.72 5080.13,1033.13"/>
    </edge>
    <edge id=":z9_0" function="internal">
        <lane id=":z9_0_0" index="0" speed="3.65" length="4.67" shape="5196.00,2872.40 5197.20,2873.20 5197.60,2874.00 5197.20,2874.80 5196.00,2875.60"/>
    </edge>

    <edge id="n0_n1" from="n0" to="n1" priority="-1">
        <lane id="n0_n1_0" index="0" speed="13.89" length="1049.18" shape="1062.10,981.73 728.84,1976.58"/>
    </edge>
    <edge id="n0_n4" from="n0" to="n4" priority="-1">
        <lane id="n0_n4_0" index="0" speed="13.89" length="635.58" shape="1065.77,974.42 1682.89,822.35"/>
    </edge>
    <edge id="n0_z0" from="n0" to="z0" priority="-1">
        <lane id="n0_z0_0" index="0" speed="55.56" length="474.96" shape="1057.72,974.98 721.87,639.13"/>
    </edge>
    <edge id="n10_n11" from="n10" to="n11" priority="-1">
        <lane id="n10_n11_0" index="0" speed="13.89" length="1556.19" shape="3756.30,4164.41 2804.91,5395.91"/>
    </edge>
    <edge id="n10_n14" from="n10" to="n14" priority="-1">
        <lane id="n10_n14_0" index="0" speed="13.89" length="1065.21" shape="3762.31,4145.85 4122.87,3143.52"/>
    </edge>
    <edge id="n10_n6" from="n10" to="n6" priority="-1">
        <lane id="n10_n6_0" index="0" speed="13.89" length="2278.98" shape="3747.40,4153.33 1653.56,3253.56"/>
    </edge>
    <edge id="n10_n9" from="n10" to="n9" priority="-1">
        <lane id="n10_n9_0" index="0" speed="13.89" length="2239.44" shape="3752.53,4146.21 2711.27,2163.57"/>
    </edge>
    <edge id="n11_n10" from="n11" to="n10" priority="-1">
        <lane id="n11_n10_0" index="0" speed="13.89" length="1556.19" shape="2802.38,5393.95 3753.76,4162.45"/>
    </edge>
    <edge id="n11_n15" from="n11" to="n15" priority="-1">
        <lane id="n11_n15_0" index="0" speed="13.89" length="2300.60" shape="2808.01,5399.56 4833.75,4309.09"/>
    </edge>
    <edge id="n11_n7" from="n11" to="n7" priority="-1">
        <lane id="n11_n7_0" index="0" speed="13.89" length="1711.39" shape="2785.30,5407.27 1382.40,4427.12"/>
    </edge>
    <edge id="n11_z7" from="n11" to="z7" priority="-1">
        <lane id="n11_z7_0" index="0" speed="55.56" length="474.09" shape="2793.60,5415.91 2793.60,5890.00"/>
    </edge>
    <edge id="n12_n13" from="n12" to="n13" priority="-1">
        <lane id="n12_n13_0" index="0" speed="13.89" length="1489.68" shape="4741.52,1376.06 4717.74,2865.55"/>
    </edge>
    <edge id="n12_n8" from="n12" to="n8" priority="-1">
        <lane id="n12_n8_0" index="0" speed="13.89" length="1572.95" shape="4734.18,1368.98 3432.62,485.74"/>
    </edge>
    <edge id="n12_z8" from="n12" to="z8" priority="-1">
        <lane id="n12_z8_0" index="0" speed="55.56" length="473.47" shape="4743.08,1365.66 5077.87,1030.87"/>
    </edge>
    <edge id="n13_n12" from="n13" to="n12" priority="-1">
        <lane id="n13_n12_0" index="0" speed="13.89" length="1489.68" shape="4714.54,2865.50 4738.32,1376.01"/>
    </edge>
    <edge id="n13_n14" from="n13" to="n14" priority="-1">
        <lane id="n13_n14_0" index="0" speed="13.89" length="611.77" shape="4705.68,2880.31 4146.16,3127.72"/>
    </edge>
    <edge id="n13_n9" from="n13" to="n9" priority="-1">
        <lane id="n13_n9_0" index="0" speed="13.89" length="2110.58" shape="4704.17,2871.45 2717.96,2157.64"/>
    </edge>
    <edge id="n13_z9" from="n13" to="z9" priority="-1">
        <lane id="n13_z9_0" index="0" speed="55.56" length="472.75" shape="4723.25,2872.40 5196.00,2872.40"/>
    </edge>
    <edge id="n14_n10" from="n14" to="n10" priority="-1">
        <lane id="n14_n10_0" index="0" speed="13.89" length="1065.21" shape="4125.88,3144.61 3765.32,4146.93"/>
    </edge>
    <edge id="n14_n13" from="n14" to="n13" priority="-1">
        <lane id="n14_n13_0" index="0" speed="13.89" length="611.77" shape="4144.87,3124.79 4704.38,2877.39"/>
    </edge>
    <edge id="n14_n15" from="n14" to="n15" priority="-1">
        <lane id="n14_n15_0" index="0" speed="13.89" length="1354.63" shape="4134.92,3142.31 4838.54,4299.87"/>
    </edge>
    <edge id="n14_z10" from="n14" to="z10" priority="-1">
        <lane id="n14_z10_0" index="0" speed="55.56" length="460.85" shape="4147.15,3132.40 4608.00,3132.40"/>
    </edge>
    <edge id="n15_n11" from="n15" to="n11" priority="-1">
        <lane id="n15_n11_0" index="0" speed="13.89" length="2300.60" shape="4835.27,4311.90 2809.53,5402.38"/>
    </edge>
    <edge id="n15_n14" from="n15" to="n14" priority="-1">
        <lane id="n15_n14_0" index="0" speed="13.89" length="1354.63" shape="4835.80,4301.53 4132.19,3143.97"/>
    </edge>
    <edge id="n15_z11" from="n15" to="z11" priority="-1">
        <lane id="n15_z11_0" index="0" speed="55.56" length="473.75" shape="4846.65,4310.37 5182.13,4644.87"/>
    </edge>
    <edge id="n1_n0" from="n1" to="n0" priority="-1">
        <lane id="n1_n0_0" index="0" speed="13.89" length="1049.18" shape="725.80,1975.56 1059.07,980.72"/>
    </edge>
    <edge id="n1_n2" from="n1" to="n2" priority="-1">
        <lane id="n1_n2_0" index="0" speed="13.89" length="1743.83" shape="725.51,1990.87 482.92,3717.74"/>
    </edge>
    <edge id="n1_n5" from="n1" to="n5" priority="-1">
        <lane id="n1_n5_0" index="0" speed="13.89" length="1038.70" shape="732.85,1983.67 1728.37,2280.06"/>
    </edge>
    <edge id="n1_z1" from="n1" to="z1" priority="-1">
        <lane id="n1_z1_0" index="0" speed="55.56" length="472.32" shape="717.32,1984.60 245.00,1984.60"/>
    </edge>
    <edge id="n2_n1" from="n2" to="n1" priority="-1">
        <lane id="n2_n1_0" index="0" speed="13.89" length="1743.83" shape="479.75,3717.30 722.34,1990.42"/>
    </edge>
    <edge id="n2_n3" from="n2" to="n3" priority="-1">
        <lane id="n2_n3_0" index="0" speed="13.89" length="655.72" shape="485.08,3732.87 802.78,4306.49"/>
    </edge>
    <edge id="n2_n6" from="n2" to="n6" priority="-1">
        <lane id="n2_n6_0" index="0" speed="13.89" length="1241.33" shape="488.25,3721.89 1636.96,3251.38"/>
    </edge>
    <edge id="n2_z2" from="n2" to="z2" priority="-1">
        <lane id="n2_z2_0" index="0" speed="55.56" length="473.22" shape="473.22,3728.60 0.00,3728.60"/>
    </edge>
    <edge id="n3_n2" from="n3" to="n2" priority="-1">
        <lane id="n3_n2_0" index="0" speed="13.89" length="655.72" shape="799.98,4308.04 482.28,3734.42"/>
    </edge>
    <edge id="n3_n7" from="n3" to="n7" priority="-1">
        <lane id="n3_n7_0" index="0" speed="13.89" length="569.35" shape="808.92,4311.30 1368.35,4417.11"/>
    </edge>
    <edge id="n3_z3" from="n3" to="z3" priority="-1">
        <lane id="n3_z3_0" index="0" speed="55.56" length="474.71" shape="801.31,4316.96 466.13,4653.13"/>
    </edge>
    <edge id="n4_n0" from="n4" to="n0" priority="-1">
        <lane id="n4_n0_0" index="0" speed="13.89" length="635.58" shape="1683.66,825.46 1066.54,977.53"/>
    </edge>
    <edge id="n4_n5" from="n4" to="n5" priority="-1">
        <lane id="n4_n5_0" index="0" speed="13.89" length="1446.30" shape="1692.84,829.90 1737.34,2275.52"/>
    </edge>
    <edge id="n4_n8" from="n4" to="n8" priority="-1">
        <lane id="n4_n8_0" index="0" speed="13.89" length="1751.40" shape="1698.43,818.90 3416.81,480.38"/>
    </edge>
    <edge id="n4_z4" from="n4" to="z4" priority="-1">
        <lane id="n4_z4_0" index="0" speed="55.56" length="472.11" shape="1689.40,814.11 1689.40,342.00"/>
    </edge>
    <edge id="n5_n1" from="n5" to="n1" priority="-1">
        <lane id="n5_n1_0" index="0" speed="13.89" length="1038.70" shape="1727.46,2283.13 731.94,1986.74"/>
    </edge>
    <edge id="n5_n4" from="n5" to="n4" priority="-1">
        <lane id="n5_n4_0" index="0" speed="13.89" length="1446.30" shape="1734.14,2275.62 1689.65,830.00"/>
    </edge>
    <edge id="n5_n6" from="n5" to="n6" priority="-1">
        <lane id="n5_n6_0" index="0" speed="13.89" length="956.15" shape="1736.98,2290.74 1649.17,3242.85"/>
    </edge>
    <edge id="n5_n9" from="n5" to="n9" priority="-1">
        <lane id="n5_n9_0" index="0" speed="13.89" length="966.14" shape="1743.27,2281.40 2700.60,2151.26"/>
    </edge>
    <edge id="n6_n10" from="n6" to="n10" priority="-1">
        <lane id="n6_n10_0" index="0" speed="13.89" length="2278.98" shape="1654.82,3250.62 3748.66,4150.39"/>
    </edge>
    <edge id="n6_n2" from="n6" to="n2" priority="-1">
        <lane id="n6_n2_0" index="0" speed="13.89" length="1241.33" shape="1638.17,3254.34 489.47,3724.85"/>
    </edge>
    <edge id="n6_n5" from="n6" to="n5" priority="-1">
        <lane id="n6_n5_0" index="0" speed="13.89" length="956.15" shape="1645.99,3242.55 1733.80,2290.45"/>
    </edge>
    <edge id="n6_n7" from="n6" to="n7" priority="-1">
        <lane id="n6_n7_0" index="0" speed="13.89" length="1184.91" shape="1646.25,3259.29 1378.16,4413.47"/>
    </edge>
    <edge id="n7_n11" from="n7" to="n11" priority="-1">
        <lane id="n7_n11_0" index="0" speed="13.89" length="1711.39" shape="1384.23,4424.50 2787.14,5404.65"/>
    </edge>
    <edge id="n7_n3" from="n7" to="n3" priority="-1">
        <lane id="n7_n3_0" index="0" speed="13.89" length="569.35" shape="1367.76,4420.26 808.32,4314.45"/>
    </edge>
    <edge id="n7_n6" from="n7" to="n6" priority="-1">
        <lane id="n7_n6_0" index="0" speed="13.89" length="1184.91" shape="1375.04,4412.75 1643.14,3258.57"/>
    </edge>
    <edge id="n7_z5" from="n7" to="z5" priority="-1">
        <lane id="n7_z5_0" index="0" speed="55.56" length="469.86" shape="1376.60,4430.14 1376.60,4900.00"/>
    </edge>
    <edge id="n8_n12" from="n8" to="n12" priority="-1">
        <lane id="n8_n12_0" index="0" speed="13.89" length="1572.95" shape="3434.41,483.10 4735.97,1366.33"/>
    </edge>
    <edge id="n8_n4" from="n8" to="n4" priority="-1">
        <lane id="n8_n4_0" index="0" speed="13.89" length="1751.40" shape="3417.42,483.52 1699.05,822.04"/>
    </edge>
    <edge id="n8_n9" from="n8" to="n9" priority="-1">
        <lane id="n8_n9_0" index="0" speed="13.89" length="1802.96" shape="3424.48,489.89 2711.40,2145.83"/>
    </edge>
    <edge id="n8_z6" from="n8" to="z6" priority="-1">
        <lane id="n8_z6_0" index="0" speed="55.56" length="473.37" shape="3425.40,473.37 3425.40,0.00"/>
    </edge>
    <edge id="n9_n10" from="n9" to="n10" priority="-1">
        <lane id="n9_n10_0" index="0" speed="13.89" length="2239.44" shape="2714.10,2162.08 3755.36,4144.72"/>
    </edge>
    <edge id="n9_n13" from="n9" to="n13" priority="-1">
        <lane id="n9_n13_0" index="0" speed="13.89" length="2110.58" shape="2719.04,2154.63 4705.25,2868.44"/>
    </edge>
    <edge id="n9_n5" from="n9" to="n5" priority="-1">
        <lane id="n9_n5_0" index="0" speed="13.89" length="966.14" shape="2701.03,2154.43 1743.70,2284.57"/>
    </edge>
    <edge id="n9_n8" from="n9" to="n8" priority="-1">
        <lane id="n9_n8_0" index="0" speed="13.89" length="1802.96" shape="2708.46,2144.57 3421.55,488.62"/>
    </edge>
    <edge id="z0_n0" from="z0" to="n0" priority="-1">
        <lane id="z0_n0_0" index="0" speed="55.56" length="474.96" shape="724.13,636.87 1059.98,972.72"/>
    </edge>
    <edge id="z10_n14" from="z10" to="n14" priority="-1">
        <lane id="z10_n14_0" index="0" speed="55.56" length="460.85" shape="4608.00,3135.60 4147.15,3135.60"/>
    </edge>
    <edge id="z11_n15" from="z11" to="n15" priority="-1">
        <lane id="z11_n15_0" index="0" speed="55.56" length="473.75" shape="5179.87,4647.13 4844.39,4312.64"/>
    </edge>
    <edge id="z1_n1" from="z1" to="n1" priority="-1">
        <lane id="z1_n1_0" index="0" speed="55.56" length="472.32" shape="245.00,1981.40 717.32,1981.40"/>
    </edge>
    <edge id="z2_n2" from="z2" to="n2" priority="-1">
        <lane id="z2_n2_0" index="0" speed="55.56" length="473.22" shape="0.00,3725.40 473.22,3725.40"/>
    </edge>
    <edge id="z3_n3" from="z3" to="n3" priority="-1">
        <lane id="z3_n3_0" index="0" speed="55.56" length="474.71" shape="463.87,4650.87 799.04,4314.71"/>
    </edge>
    <edge id="z4_n4" from="z4" to="n4" priority="-1">
        <lane id="z4_n4_0" index="0" speed="55.56" length="472.11" shape="1692.60,342.00 1692.60,814.11"/>
    </edge>
    <edge id="z5_n7" from="z5" to="n7" priority="-1">
        <lane id="z5_n7_0" index="0" speed="55.56" length="469.86" shape="1373.40,4900.00 1373.40,4430.14"/>
    </edge>
    <edge id="z6_n8" from="z6" to="n8" priority="-1">
        <lane id="z6_n8_0" index="0" speed="55.56" length="473.37" shape="3428.60,0.00 3428.60,473.37"/>
    </edge>
    <edge id="z7_n11" from="z7" to="n11" priority="-1">
        <lane id="z7_n11_0" index="0" speed="55.56" length="474.09" shape="2790.40,5890.00 2790.40,5415.91"/>
    </edge>
    <edge id="z8_n12" from="z8" to="n12" priority="-1">
        <lane id="z8_n12_0" index="0" speed="55.56" length="473.47" shape="5080.13,1033.13 4745.34,1367.92"/>
    </edge>
    <edge id="z9_n13" from="z9" to="n13" priority="-1">
        <lane id="z9_n13_0" index="0" speed="55.56" length="472.75" shape="5196.00,2875.60 4723.25,2875.60"/>
    </edge>

    <junction id="n0" type="priority" x="1062.00" y="977.00" incLanes="n4_n0_0 z0_n0_0 n1_n0_0" intLanes=":n0_0_0 :n0_1_0 :n0_2_0 :n0_3_0 :n0_4_0 :n0_5_0 :n0_6_0 :n0_7_0 :n0_8_0" shape="1066.92,979.08 1065.39,972.87 1063.85,972.99 1063.12,972.84 1062.42,972.56 1061.75,972.14 1061.11,971.59 1056.59,976.11 1057.47,977.34 1057.70,978.01 1057.79,978.71 1057.74,979.44 1057.55,980.21 1063.62,982.24 1064.37,980.76 1064.87,980.17 1065.47,979.70 1066.15,979.34">
        <request index="0" response="000010000" foes="100010000" cont="0"/>
        <request index="1" response="011010000" foes="011110000" cont="0"/>
        <request index="2" response="010001000" foes="010001000" cont="0"/>
        <request index="3" response="000000000" foes="010000100" cont="0"/>
        <request index="4" response="000000000" foes="110000011" cont="0"/>
        <request index="5" response="001000010" foes="001000010" cont="0"/>
        <request index="6" response="000000000" foes="000100010" cont="0"/>
        <request index="7" response="000011000" foes="000011110" cont="0"/>
        <request index="8" response="000010001" foes="000010001" cont="0"/>
    </junction>
    <junction id="n1" type="priority" x="725.00" y="1983.00" incLanes="n5_n1_0 n0_n1_0 z1_n1_0 n2_n1_0" intLanes=":n1_0_0 :n1_1_0 :n1_16_0 :n1_17_0 :n1_4_0 :n1_5_0 :n1_6_0 :n1_7_0 :n1_8_0 :n1_9_0 :n1_18_0 :n1_19_0 :n1_12_0 :n1_13_0 :n1_14_0 :n1_15_0" shape="731.49,1988.27 733.31,1982.14 731.10,1981.02 730.46,1980.24 730.12,1979.33 730.09,1978.28 730.36,1977.08 724.29,1975.05 722.81,1977.69 721.75,1978.61 720.48,1979.27 719.01,1979.67 717.32,1979.80 717.32,1986.20 719.48,1986.64 720.18,1987.20 720.62,1987.98 720.82,1988.98 720.76,1990.20 727.10,1991.09 727.83,1989.02 728.47,1988.40 729.29,1988.08 730.30,1988.03">
        <request index="0"  response="0000000000000000" foes="1000010000100000" cont="0"/>
        <request index="1"  response="0000000000000000" foes="0111110001100000" cont="0"/>
        <request index="2"  response="0000011100000000" foes="0110011111100000" cont="1"/>
        <request index="3"  response="0100001000010000" foes="0100001000010000" cont="1"/>
        <request index="4"  response="0000001000000000" foes="0100001000001000" cont="0"/>
        <request index="5"  response="0000011000000111" foes="1100011000000111" cont="0"/>
        <request index="6"  response="0111011000000110" foes="0111111000000110" cont="0"/>
        <request index="7"  response="0010000100000100" foes="0010000100000100" cont="0"/>
        <request index="8"  response="0000000000000000" foes="0010000010000100" cont="0"/>
        <request index="9"  response="0000000000000000" foes="0110000001111100" cont="0"/>
        <request index="10" response="0000000000000011" foes="1110000001100111" cont="1"/>
        <request index="11" response="0001000001000010" foes="0001000001000010" cont="1"/>
        <request index="12" response="0000000000000010" foes="0000100001000010" cont="0"/>
        <request index="13" response="0000011100000110" foes="0000011111000110" cont="0"/>
        <request index="14" response="0000011000110110" foes="0000011001111110" cont="0"/>
        <request index="15" response="0000010000100001" foes="0000010000100001" cont="0"/>
    </junction>
    <junction id="n10" type="priority" x="3760.00" y="4157.00" incLanes="n14_n10_0 n9_n10_0 n6_n10_0 n11_n10_0" intLanes=":n10_0_0 :n10_16_0 :n10_17_0 :n10_18_0 :n10_4_0 :n10_5_0 :n10_6_0 :n10_7_0 :n10_8_0 :n10_9_0 :n10_10_0 :n10_11_0 :n10_12_0 :n10_13_0 :n10_14_0 :n10_19_0" shape="3766.83,4147.47 3760.80,4145.31 3759.76,4146.83 3759.12,4146.86 3758.41,4146.39 3757.63,4145.43 3756.78,4143.98 3751.11,4146.95 3751.73,4148.75 3751.59,4149.22 3751.13,4149.40 3750.37,4149.30 3749.29,4148.92 3746.77,4154.80 3749.20,4155.96 3751.04,4157.10 3752.29,4158.22 3752.95,4159.33 3753.02,4160.41 3752.50,4161.48 3757.56,4165.39 3760.15,4161.95 3761.95,4159.31 3763.23,4157.00 3764.28,4154.56 3765.38,4151.54">
        <request index="0"  response="0000000000000000" foes="1000010000100000" cont="0"/>
        <request index="1"  response="0111000000000000" foes="0111110001100000" cont="1"/>
        <request index="2"  response="0110000000000000" foes="0110001111100000" cont="1"/>
        <request index="3"  response="0100001000010000" foes="0100001000010000" cont="1"/>
        <request index="4"  response="0100000000000000" foes="0100001000001000" cont="0"/>
        <request index="5"  response="0100000000000111" foes="1100011000000111" cont="0"/>
        <request index="6"  response="0011000000000110" foes="0011111000000110" cont="0"/>
        <request index="7"  response="0010000100000100" foes="0010000100000100" cont="0"/>
        <request index="8"  response="0010000000000100" foes="0010000010000100" cont="0"/>
        <request index="9"  response="0110000001110100" foes="0110000001111100" cont="0"/>
        <request index="10" response="0110000001100011" foes="1110000001100011" cont="0"/>
        <request index="11" response="0001000001000010" foes="0001000001000010" cont="0"/>
        <request index="12" response="0000000000000000" foes="0000100001000010" cont="0"/>
        <request index="13" response="0000000000000000" foes="0000011111000110" cont="0"/>
        <request index="14" response="0000000000000000" foes="0000011000111110" cont="0"/>
        <request index="15" response="0000010000100001" foes="0000010000100001" cont="1"/>
    </junction>
    <junction id="n11" type="priority" x="2792.00" y="5410.00" incLanes="z7_n11_0 n15_n11_0 n10_n11_0 n7_n11_0" intLanes=":n11_0_0 :n11_1_0 :n11_16_0 :n11_17_0 :n11_4_0 :n11_5_0 :n11_6_0 :n11_7_0 :n11_8_0 :n11_9_0 :n11_18_0 :n11_19_0 :n11_12_0 :n11_13_0 :n11_14_0 :n11_15_0" shape="2788.80,5415.91 2795.20,5415.91 2796.88,5412.79 2798.97,5410.88 2801.90,5408.75 2805.68,5406.38 2810.28,5403.79 2807.25,5398.16 2806.17,5396.89 2801.11,5392.97 2798.03,5396.78 2795.31,5399.75 2792.96,5401.89 2790.96,5403.21 2789.33,5403.69 2788.05,5403.34 2784.39,5408.59 2786.84,5410.77 2787.70,5411.96 2788.31,5413.21 2788.68,5414.53">
        <request index="0"  response="0000000000000000" foes="1000010000100000" cont="0"/>
        <request index="1"  response="0000000000000000" foes="0111110001100000" cont="0"/>
        <request index="2"  response="0000001100000000" foes="0110011111100000" cont="1"/>
        <request index="3"  response="0100001000010000" foes="0100001000010000" cont="1"/>
        <request index="4"  response="0000001000000000" foes="0100001000001000" cont="0"/>
        <request index="5"  response="0000011000000111" foes="1100011000000111" cont="0"/>
        <request index="6"  response="0011011000000110" foes="0011111000000110" cont="0"/>
        <request index="7"  response="0010000100000100" foes="0010000100000100" cont="0"/>
        <request index="8"  response="0000000000000000" foes="0010000010000100" cont="0"/>
        <request index="9"  response="0000000000000000" foes="0110000001111100" cont="0"/>
        <request index="10" response="0000000000000111" foes="1110000001100111" cont="1"/>
        <request index="11" response="0001000001000010" foes="0001000001000010" cont="1"/>
        <request index="12" response="0000000000000010" foes="0000100001000010" cont="0"/>
        <request index="13" response="0000011100000110" foes="0000011111000110" cont="0"/>
        <request index="14" response="0000011000110110" foes="0000011000111110" cont="0"/>
        <request index="15" response="0000010000100001" foes="0000010000100001" cont="0"/>
    </junction>
    <junction id="n12" type="priority" x="4740.00" y="1371.00" incLanes="z8_n12_0 n8_n12_0 n13_n12_0" intLanes=":n12_0_0 :n12_9_0 :n12_10_0 :n12_3_0 :n12_4_0 :n12_5_0 :n12_6_0 :n12_7_0 :n12_11_0" shape="4746.47,1369.05 4741.95,1364.53 4740.34,1365.62 4739.51,1365.82 4738.65,1365.78 4737.77,1365.51 4736.87,1365.01 4733.28,1370.31 4735.21,1371.99 4735.89,1372.91 4736.36,1373.88 4736.64,1374.91 4736.72,1375.98 4743.12,1376.09 4743.40,1373.14 4743.79,1372.14 4744.39,1371.24 4745.27,1370.26">
        <request index="0" response="000000000" foes="100010000" cont="0"/>
        <request index="1" response="011000000" foes="011110000" cont="1"/>
        <request index="2" response="010001000" foes="010001000" cont="1"/>
        <request index="3" response="010000000" foes="010000100" cont="0"/>
        <request index="4" response="010000011" foes="110000011" cont="0"/>
        <request index="5" response="001000010" foes="001000010" cont="0"/>
        <request index="6" response="000000000" foes="000100010" cont="0"/>
        <request index="7" response="000000000" foes="000011110" cont="0"/>
        <request index="8" response="000010001" foes="000010001" cont="1"/>
    </junction>
    <junction id="n13" type="priority" x="4716.00" y="2874.00" incLanes="z9_n13_0 n12_n13_0 n9_n13_0 n14_n13_0" intLanes=":n13_0_0 :n13_1_0 :n13_16_0 :n13_17_0 :n13_4_0 :n13_5_0 :n13_6_0 :n13_7_0 :n13_8_0 :n13_9_0 :n13_18_0 :n13_19_0 :n13_12_0 :n13_13_0 :n13_14_0 :n13_15_0" shape="4723.25,2877.20 4723.25,2870.80 4721.04,2870.22 4720.27,2869.49 4719.73,2868.48 4719.42,2867.17 4719.33,2865.58 4712.94,2865.48 4712.11,2867.42 4711.12,2867.84 4709.73,2867.90 4707.96,2867.60 4705.79,2866.93 4703.63,2872.95 4705.31,2873.89 4705.54,2874.37 4705.35,2874.88 4704.75,2875.39 4703.73,2875.92 4706.32,2881.78 4709.75,2880.21 4712.33,2879.02 4714.51,2878.16 4716.75,2877.60 4719.51,2877.29">
        <request index="0"  response="0000000000000000" foes="1000010000100000" cont="0"/>
        <request index="1"  response="0000000000000000" foes="0111110001100000" cont="0"/>
        <request index="2"  response="0000001100000000" foes="0110001111100000" cont="1"/>
        <request index="3"  response="0100001000010000" foes="0100001000010000" cont="1"/>
        <request index="4"  response="0000001000000000" foes="0100001000001000" cont="0"/>
        <request index="5"  response="0000011000000111" foes="1100011000000111" cont="0"/>
        <request index="6"  response="0011011000000110" foes="0011111000000110" cont="0"/>
        <request index="7"  response="0010000100000100" foes="0010000100000100" cont="0"/>
        <request index="8"  response="0000000000000000" foes="0010000010000100" cont="0"/>
        <request index="9"  response="0000000000000000" foes="0110000001111100" cont="0"/>
        <request index="10" response="0000000000000011" foes="1110000001100011" cont="1"/>
        <request index="11" response="0001000001000010" foes="0001000001000010" cont="1"/>
        <request index="12" response="0000000000000010" foes="0000100001000010" cont="0"/>
        <request index="13" response="0000011100000110" foes="0000011111000110" cont="0"/>
        <request index="14" response="0000011000110110" foes="0000011000111110" cont="0"/>
        <request index="15" response="0000010000100001" foes="0000010000100001" cont="0"/>
    </junction>
    <junction id="n14" type="priority" x="4128.00" y="3134.00" incLanes="n15_n14_0 z10_n14_0 n13_n14_0 n10_n14_0" intLanes=":n14_0_0 :n14_1_0 :n14_2_0 :n14_3_0 :n14_4_0 :n14_5_0 :n14_6_0 :n14_7_0 :n14_8_0 :n14_9_0 :n14_10_0 :n14_11_0 :n14_12_0 :n14_13_0 :n14_14_0 :n14_15_0" shape="4130.82,3144.80 4136.29,3141.48 4136.34,3139.10 4137.71,3138.27 4139.96,3137.68 4143.11,3137.32 4147.15,3137.20 4147.15,3130.80 4146.81,3129.18 4144.22,3123.33 4138.37,3126.18 4133.34,3129.20 4129.12,3132.39 4125.72,3135.75 4123.14,3139.28 4121.37,3142.98 4127.39,3145.15 4128.37,3143.44 4128.93,3143.18 4129.52,3143.32 4130.15,3143.86">
        <request index="0"  response="0000000000100000" foes="1000010000100000" cont="0"/>
        <request index="1"  response="0111000001100000" foes="0111110001100000" cont="0"/>
        <request index="2"  response="0110001101100000" foes="0110001111100000" cont="0"/>
        <request index="3"  response="0100001000010000" foes="0100001000010000" cont="0"/>
        <request index="4"  response="0000000000000000" foes="0100001000001000" cont="0"/>
        <request index="5"  response="0000000000000000" foes="1100011000000111" cont="0"/>
        <request index="6"  response="0000000000000000" foes="0011111000000110" cont="0"/>
        <request index="7"  response="0010000100000100" foes="0010000100000100" cont="0"/>
        <request index="8"  response="0000000000000000" foes="0010000010000100" cont="0"/>
        <request index="9"  response="0000000001110000" foes="0110000001111100" cont="0"/>
        <request index="10" response="0000000001100011" foes="1110000001100011" cont="0"/>
        <request index="11" response="0001000001000010" foes="0001000001000010" cont="0"/>
        <request index="12" response="0000000001000000" foes="0000100001000010" cont="0"/>
        <request index="13" response="0000011101000000" foes="0000011111000110" cont="0"/>
        <request index="14" response="0000011000110000" foes="0000011000111110" cont="0"/>
        <request index="15" response="0000010000100001" foes="0000010000100001" cont="0"/>
    </junction>
    <junction id="n15" type="priority" x="4841.00" y="4307.00" incLanes="z11_n15_0 n14_n15_0 n11_n15_0" intLanes=":n15_0_0 :n15_1_0 :n15_9_0 :n15_3_0 :n15_10_0 :n15_11_0 :n15_6_0 :n15_7_0 :n15_8_0" shape="4843.26,4313.77 4847.78,4309.24 4845.84,4307.28 4844.45,4305.79 4843.38,4304.50 4842.42,4303.12 4841.33,4301.39 4839.91,4299.04 4834.44,4302.36 4835.20,4304.47 4835.11,4305.40 4834.72,4306.24 4834.01,4307.00 4832.99,4307.68 4836.03,4313.31 4838.78,4312.31 4840.03,4312.24 4841.19,4312.46 4842.27,4312.97">
        <request index="0" response="000000000" foes="100010000" cont="0"/>
        <request index="1" response="000000000" foes="011110000" cont="0"/>
        <request index="2" response="010001000" foes="010001000" cont="1"/>
        <request index="3" response="000000000" foes="010000100" cont="0"/>
        <request index="4" response="000000011" foes="110000011" cont="1"/>
        <request index="5" response="001000010" foes="001000010" cont="1"/>
        <request index="6" response="000000010" foes="000100010" cont="0"/>
        <request index="7" response="000011010" foes="000011110" cont="0"/>
        <request index="8" response="000010001" foes="000010001" cont="0"/>
    </junction>
    <junction id="n2" type="priority" x="480.00" y="3727.00" incLanes="n3_n2_0 n6_n2_0 n1_n2_0 z2_n2_0" intLanes=":n2_0_0 :n2_1_0 :n2_2_0 :n2_3_0 :n2_4_0 :n2_5_0 :n2_16_0 :n2_17_0 :n2_8_0 :n2_9_0 :n2_10_0 :n2_11_0 :n2_12_0 :n2_13_0 :n2_18_0 :n2_19_0" shape="480.88,3735.20 486.48,3732.10 486.02,3729.90 486.41,3728.91 487.22,3727.98 488.44,3727.12 490.07,3726.33 487.65,3720.41 485.65,3720.81 485.01,3720.56 484.60,3720.00 484.43,3719.13 484.50,3717.97 478.16,3717.08 477.76,3719.13 477.19,3720.81 476.45,3722.12 475.55,3723.05 474.47,3723.61 473.22,3723.80 473.22,3730.20 476.25,3730.76 477.58,3731.45 478.80,3732.42 479.90,3733.67">
        <request index="0"  response="0000000000100000" foes="1000010000100000" cont="0"/>
        <request index="1"  response="0111000001100000" foes="0111110001100000" cont="0"/>
        <request index="2"  response="0110001101100000" foes="0110011111100000" cont="0"/>
        <request index="3"  response="0100001000010000" foes="0100001000010000" cont="0"/>
        <request index="4"  response="0000000000000000" foes="0100001000001000" cont="0"/>
        <request index="5"  response="0000000000000000" foes="1100011000000111" cont="0"/>
        <request index="6"  response="0111000000000000" foes="0111111000000110" cont="1"/>
        <request index="7"  response="0010000100000100" foes="0010000100000100" cont="1"/>
        <request index="8"  response="0010000000000000" foes="0010000010000100" cont="0"/>
        <request index="9"  response="0110000001110000" foes="0110000001111100" cont="0"/>
        <request index="10" response="0110000001100111" foes="1110000001100111" cont="0"/>
        <request index="11" response="0001000001000010" foes="0001000001000010" cont="0"/>
        <request index="12" response="0000000000000000" foes="0000100001000010" cont="0"/>
        <request index="13" response="0000000000000000" foes="0000011111000110" cont="0"/>
        <request index="14" response="0000000000110000" foes="0000011001111110" cont="1"/>
        <request index="15" response="0000010000100001" foes="0000010000100001" cont="1"/>
    </junction>
    <junction id="n3" type="priority" x="804.00" y="4312.00" incLanes="n7_n3_0 n2_n3_0 z3_n3_0" intLanes=":n3_0_0 :n3_1_0 :n3_2_0 :n3_3_0 :n3_4_0 :n3_5_0 :n3_6_0 :n3_7_0 :n3_8_0" shape="808.03,4316.02 809.22,4309.73 807.26,4309.02 806.38,4308.43 805.58,4307.68 804.84,4306.77 804.18,4305.71 798.58,4308.81 799.15,4310.51 799.14,4311.32 798.93,4312.10 798.52,4312.85 797.91,4313.58 802.44,4318.09 804.23,4316.69 805.15,4316.26 806.09,4316.00 807.05,4315.92">
        <request index="0" response="000000000" foes="100010000" cont="0"/>
        <request index="1" response="011000000" foes="011110000" cont="0"/>
        <request index="2" response="010001000" foes="010001000" cont="0"/>
        <request index="3" response="010000000" foes="010000100" cont="0"/>
        <request index="4" response="010000011" foes="110000011" cont="0"/>
        <request index="5" response="001000010" foes="001000010" cont="0"/>
        <request index="6" response="000000000" foes="000100010" cont="0"/>
        <request index="7" response="000000000" foes="000011110" cont="0"/>
        <request index="8" response="000010001" foes="000010001" cont="0"/>
    </junction>
    <junction id="n4" type="priority" x="1691.00" y="822.00" incLanes="n5_n4_0 n8_n4_0 z4_n4_0 n0_n4_0" intLanes=":n4_0_0 :n4_1_0 :n4_16_0 :n4_17_0 :n4_4_0 :n4_5_0 :n4_6_0 :n4_7_0 :n4_8_0 :n4_9_0 :n4_18_0 :n4_19_0 :n4_12_0 :n4_13_0 :n4_14_0 :n4_15_0" shape="1688.05,830.05 1694.44,829.86 1694.92,826.83 1695.59,825.67 1696.56,824.75 1697.81,824.07 1699.36,823.61 1698.12,817.33 1695.94,817.32 1695.18,816.91 1694.64,816.24 1694.31,815.31 1694.20,814.11 1687.80,814.11 1687.21,817.24 1686.48,818.47 1685.45,819.47 1684.13,820.25 1682.51,820.80 1684.04,827.01 1686.21,826.92 1686.98,827.29 1687.55,827.94 1687.90,828.86">
        <request index="0"  response="0000000000000000" foes="1000010000100000" cont="0"/>
        <request index="1"  response="0000000000000000" foes="0111110001100000" cont="0"/>
        <request index="2"  response="0000011100000000" foes="0110011111100000" cont="1"/>
        <request index="3"  response="0100001000010000" foes="0100001000010000" cont="1"/>
        <request index="4"  response="0000001000000000" foes="0100001000001000" cont="0"/>
        <request index="5"  response="0000011000000111" foes="1100011000000111" cont="0"/>
        <request index="6"  response="0011011000000110" foes="0111111000000110" cont="0"/>
        <request index="7"  response="0010000100000100" foes="0010000100000100" cont="0"/>
        <request index="8"  response="0000000000000000" foes="0010000010000100" cont="0"/>
        <request index="9"  response="0000000000000000" foes="0110000001111100" cont="0"/>
        <request index="10" response="0000000000000011" foes="1110000001100111" cont="1"/>
        <request index="11" response="0001000001000010" foes="0001000001000010" cont="1"/>
        <request index="12" response="0000000000000010" foes="0000100001000010" cont="0"/>
        <request index="13" response="0000011100000110" foes="0000011111000110" cont="0"/>
        <request index="14" response="0000011001110110" foes="0000011001111110" cont="0"/>
        <request index="15" response="0000010000100001" foes="0000010000100001" cont="0"/>
    </junction>
    <junction id="n5" type="priority" x="1736.00" y="2284.00" incLanes="n9_n5_0 n4_n5_0 n1_n5_0 n6_n5_0" intLanes=":n5_0_0 :n5_1_0 :n5_2_0 :n5_3_0 :n5_4_0 :n5_5_0 :n5_16_0 :n5_17_0 :n5_8_0 :n5_9_0 :n5_10_0 :n5_11_0 :n5_12_0 :n5_13_0 :n5_18_0 :n5_19_0" shape="1743.91,2286.15 1743.05,2279.81 1740.83,2279.57 1740.04,2279.00 1739.46,2278.12 1739.10,2276.95 1738.94,2275.47 1732.54,2275.67 1732.18,2277.76 1731.68,2278.38 1730.95,2278.72 1730.00,2278.76 1728.83,2278.53 1727.01,2284.66 1730.06,2286.02 1731.09,2286.90 1731.79,2287.90 1732.16,2289.04 1732.21,2290.30 1738.58,2290.89 1739.34,2288.56 1740.10,2287.67 1741.12,2286.98 1742.39,2286.47">
        <request index="0"  response="0000000000100000" foes="1000010000100000" cont="0"/>
        <request index="1"  response="0111000001100000" foes="0111110001100000" cont="0"/>
        <request index="2"  response="0110001101100000" foes="0110011111100000" cont="0"/>
        <request index="3"  response="0100001000010000" foes="0100001000010000" cont="0"/>
        <request index="4"  response="0000000000000000" foes="0100001000001000" cont="0"/>
        <request index="5"  response="0000000000000000" foes="1100011000000111" cont="0"/>
        <request index="6"  response="0111000000000000" foes="0111111000000110" cont="1"/>
        <request index="7"  response="0010000100000100" foes="0010000100000100" cont="1"/>
        <request index="8"  response="0010000000000000" foes="0010000010000100" cont="0"/>
        <request index="9"  response="0110000001110000" foes="0110000001111100" cont="0"/>
        <request index="10" response="0110000001100111" foes="1110000001100111" cont="0"/>
        <request index="11" response="0001000001000010" foes="0001000001000010" cont="0"/>
        <request index="12" response="0000000000000000" foes="0000100001000010" cont="0"/>
        <request index="13" response="0000000000000000" foes="0000011111000110" cont="0"/>
        <request index="14" response="0000000000110000" foes="0000011001111110" cont="1"/>
        <request index="15" response="0000010000100001" foes="0000010000100001" cont="1"/>
    </junction>
    <junction id="n6" type="priority" x="1647.00" y="3249.00" incLanes="n10_n6_0 n5_n6_0 n2_n6_0 n7_n6_0" intLanes=":n6_0_0 :n6_1_0 :n6_2_0 :n6_3_0 :n6_4_0 :n6_5_0 :n6_16_0 :n6_17_0 :n6_8_0 :n6_9_0 :n6_10_0 :n6_11_0 :n6_12_0 :n6_13_0 :n6_18_0 :n6_19_0" shape="1652.93,3255.03 1655.45,3249.15 1652.69,3247.50 1651.76,3246.53 1651.12,3245.45 1650.80,3244.27 1650.77,3243.00 1644.39,3242.41 1643.32,3245.18 1642.18,3246.46 1640.64,3247.68 1638.70,3248.83 1636.35,3249.90 1638.78,3255.82 1640.74,3255.42 1641.33,3255.66 1641.67,3256.21 1641.75,3257.06 1641.58,3258.20 1647.81,3259.65 1649.02,3256.38 1649.81,3255.40 1650.72,3254.84 1651.76,3254.72">
        <request index="0"  response="0000000000100000" foes="1000010000100000" cont="0"/>
        <request index="1"  response="0111000001100000" foes="0111110001100000" cont="0"/>
        <request index="2"  response="0110001101100000" foes="0110001111100000" cont="0"/>
        <request index="3"  response="0100001000010000" foes="0100001000010000" cont="0"/>
        <request index="4"  response="0000000000000000" foes="0100001000001000" cont="0"/>
        <request index="5"  response="0000000000000000" foes="1100011000000111" cont="0"/>
        <request index="6"  response="0111000000000000" foes="0111111000000110" cont="1"/>
        <request index="7"  response="0010000100000100" foes="0010000100000100" cont="1"/>
        <request index="8"  response="0010000000000000" foes="0010000010000100" cont="0"/>
        <request index="9"  response="0110000001110000" foes="0110000001111100" cont="0"/>
        <request index="10" response="0110000001100011" foes="1110000001100011" cont="0"/>
        <request index="11" response="0001000001000010" foes="0001000001000010" cont="0"/>
        <request index="12" response="0000000000000000" foes="0000100001000010" cont="0"/>
        <request index="13" response="0000000000000000" foes="0000011111000110" cont="0"/>
        <request index="14" response="0000000000110000" foes="0000011001111110" cont="1"/>
        <request index="15" response="0000010000100001" foes="0000010000100001" cont="1"/>
    </junction>
    <junction id="n7" type="priority" x="1375.00" y="4420.00" incLanes="z5_n7_0 n11_n7_0 n6_n7_0 n3_n7_0" intLanes=":n7_0_0 :n7_1_0 :n7_16_0 :n7_17_0 :n7_4_0 :n7_5_0 :n7_6_0 :n7_7_0 :n7_8_0 :n7_9_0 :n7_18_0 :n7_19_0 :n7_12_0 :n7_13_0 :n7_14_0 :n7_15_0" shape="1371.80,4430.14 1378.20,4430.14 1378.56,4428.17 1379.02,4427.71 1379.66,4427.60 1380.48,4427.84 1381.48,4428.43 1385.14,4423.18 1383.18,4421.66 1381.64,4420.12 1380.52,4418.56 1379.83,4417.00 1379.56,4415.42 1379.72,4413.84 1373.48,4412.39 1372.54,4414.47 1371.82,4415.13 1370.93,4415.52 1369.87,4415.66 1368.65,4415.54 1367.46,4421.83 1369.87,4423.12 1370.71,4424.32 1371.32,4425.89 1371.68,4427.83">
        <request index="0"  response="0000000000000000" foes="1000010000100000" cont="0"/>
        <request index="1"  response="0000000000000000" foes="0111110001100000" cont="0"/>
        <request index="2"  response="0000001100000000" foes="0110001111100000" cont="1"/>
        <request index="3"  response="0100001000010000" foes="0100001000010000" cont="1"/>
        <request index="4"  response="0000001000000000" foes="0100001000001000" cont="0"/>
        <request index="5"  response="0000011000000111" foes="1100011000000111" cont="0"/>
        <request index="6"  response="0111011000000110" foes="0111111000000110" cont="0"/>
        <request index="7"  response="0010000100000100" foes="0010000100000100" cont="0"/>
        <request index="8"  response="0000000000000000" foes="0010000010000100" cont="0"/>
        <request index="9"  response="0000000000000000" foes="0110000001111100" cont="0"/>
        <request index="10" response="0000000000000011" foes="1110000001100011" cont="1"/>
        <request index="11" response="0001000001000010" foes="0001000001000010" cont="1"/>
        <request index="12" response="0000000000000010" foes="0000100001000010" cont="0"/>
        <request index="13" response="0000011100000110" foes="0000011111000110" cont="0"/>
        <request index="14" response="0000011000110110" foes="0000011001111110" cont="0"/>
        <request index="15" response="0000010000100001" foes="0000010000100001" cont="0"/>
    </junction>
    <junction id="n8" type="priority" x="3427.00" y="480.00" incLanes="n12_n8_0 z6_n8_0 n4_n8_0 n9_n8_0" intLanes=":n8_0_0 :n8_1_0 :n8_2_0 :n8_3_0 :n8_4_0 :n8_5_0 :n8_16_0 :n8_17_0 :n8_8_0 :n8_9_0 :n8_10_0 :n8_11_0 :n8_12_0 :n8_13_0 :n8_18_0 :n8_19_0" shape="3431.72,487.07 3435.31,481.77 3432.47,479.30 3431.48,477.94 3430.77,476.50 3430.34,474.97 3430.20,473.37 3423.80,473.37 3422.99,475.75 3421.97,476.73 3420.55,477.56 3418.73,478.26 3416.50,478.81 3417.73,485.09 3419.74,485.07 3420.28,485.43 3420.52,486.03 3420.45,486.89 3420.08,487.99 3425.95,490.52 3427.68,487.60 3428.62,486.81 3429.61,486.45 3430.64,486.54">
        <request index="0"  response="0000000000100000" foes="1000010000100000" cont="0"/>
        <request index="1"  response="0111000001100000" foes="0111110001100000" cont="0"/>
        <request index="2"  response="0110011101100000" foes="0110011111100000" cont="0"/>
        <request index="3"  response="0100001000010000" foes="0100001000010000" cont="0"/>
        <request index="4"  response="0000000000000000" foes="0100001000001000" cont="0"/>
        <request index="5"  response="0000000000000000" foes="1100011000000111" cont="0"/>
        <request index="6"  response="0011000000000000" foes="0111111000000110" cont="1"/>
        <request index="7"  response="0010000100000100" foes="0010000100000100" cont="1"/>
        <request index="8"  response="0010000000000000" foes="0010000010000100" cont="0"/>
        <request index="9"  response="0110000001110000" foes="0110000001111100" cont="0"/>
        <request index="10" response="0110000001100011" foes="1110000001100111" cont="0"/>
        <request index="11" response="0001000001000010" foes="0001000001000010" cont="0"/>
        <request index="12" response="0000000000000000" foes="0000100001000010" cont="0"/>
        <request index="13" response="0000000000000000" foes="0000011111000110" cont="0"/>
        <request index="14" response="0000000001110000" foes="0000011001111110" cont="1"/>
        <request index="15" response="0000010000100001" foes="0000010000100001" cont="1"/>
    </junction>
    <junction id="n9" type="priority" x="2707.00" y="2152.00" incLanes="n10_n9_0 n13_n9_0 n8_n9_0 n5_n9_0" intLanes=":n9_0_0 :n9_1_0 :n9_2_0 :n9_3_0 :n9_4_0 :n9_5_0 :n9_16_0 :n9_17_0 :n9_8_0 :n9_9_0 :n9_10_0 :n9_11_0 :n9_12_0 :n9_13_0 :n9_18_0 :n9_19_0" shape="2709.85,2164.31 2715.52,2161.33 2714.90,2159.52 2715.06,2159.02 2715.54,2158.79 2716.32,2158.83 2717.42,2159.15 2719.59,2153.12 2717.09,2152.11 2715.15,2151.06 2713.76,2149.97 2712.91,2148.84 2712.61,2147.67 2712.87,2146.47 2706.99,2143.93 2705.27,2146.86 2704.23,2147.94 2703.07,2148.77 2701.79,2149.34 2700.38,2149.67 2701.25,2156.01 2703.96,2156.69 2705.38,2157.82 2706.83,2159.46 2708.32,2161.62">
        <request index="0"  response="0000000000100000" foes="1000010000100000" cont="0"/>
        <request index="1"  response="0111000001100000" foes="0111110001100000" cont="0"/>
        <request index="2"  response="0110001101100000" foes="0110001111100000" cont="0"/>
        <request index="3"  response="0100001000010000" foes="0100001000010000" cont="0"/>
        <request index="4"  response="0000000000000000" foes="0100001000001000" cont="0"/>
        <request index="5"  response="0000000000000000" foes="1100011000000111" cont="0"/>
        <request index="6"  response="0111000000000000" foes="0111111000000110" cont="1"/>
        <request index="7"  response="0010000100000100" foes="0010000100000100" cont="1"/>
        <request index="8"  response="0010000000000000" foes="0010000010000100" cont="0"/>
        <request index="9"  response="0110000001110000" foes="0110000001111100" cont="0"/>
        <request index="10" response="0110000001100011" foes="1110000001100011" cont="0"/>
        <request index="11" response="0001000001000010" foes="0001000001000010" cont="0"/>
        <request index="12" response="0000000000000000" foes="0000100001000010" cont="0"/>
        <request index="13" response="0000000000000000" foes="0000011111000110" cont="0"/>
        <request index="14" response="0000000000110000" foes="0000011001111110" cont="1"/>
        <request index="15" response="0000010000100001" foes="0000010000100001" cont="1"/>
    </junction>
    <junction id="z0" type="priority" x="723.00" y="638.00" incLanes="n0_z0_0" intLanes=":z0_0_0" shape="723.00,638.00 720.74,640.26 723.00,638.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="z1" type="priority" x="245.00" y="1983.00" incLanes="n1_z1_0" intLanes=":z1_0_0" shape="245.00,1983.00 245.00,1986.20 245.00,1983.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="z10" type="priority" x="4608.00" y="3134.00" incLanes="n14_z10_0" intLanes=":z10_0_0" shape="4608.00,3134.00 4608.00,3130.80 4608.00,3134.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="z11" type="priority" x="5181.00" y="4646.00" incLanes="n15_z11_0" intLanes=":z11_0_0" shape="5181.00,4646.00 5183.26,4643.73 5181.00,4646.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="z2" type="priority" x="0.00" y="3727.00" incLanes="n2_z2_0" intLanes=":z2_0_0" shape="0.00,3727.00 0.00,3730.20 0.00,3727.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="z3" type="priority" x="465.00" y="4652.00" incLanes="n3_z3_0" intLanes=":z3_0_0" shape="465.00,4652.00 467.27,4654.26 465.00,4652.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="z4" type="priority" x="1691.00" y="342.00" incLanes="n4_z4_0" intLanes=":z4_0_0" shape="1691.00,342.00 1687.80,342.00 1691.00,342.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="z5" type="priority" x="1375.00" y="4900.00" incLanes="n7_z5_0" intLanes=":z5_0_0" shape="1375.00,4900.00 1378.20,4900.00 1375.00,4900.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="z6" type="priority" x="3427.00" y="0.00" incLanes="n8_z6_0" intLanes=":z6_0_0" shape="3427.00,0.00 3423.80,0.00 3427.00,0.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="z7" type="priority" x="2792.00" y="5890.00" incLanes="n11_z7_0" intLanes=":z7_0_0" shape="2792.00,5890.00 2795.20,5890.00 2792.00,5890.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="z8" type="priority" x="5079.00" y="1032.00" incLanes="n12_z8_0" intLanes=":z8_0_0" shape="5079.00,1032.00 5076.74,1029.74 5079.00,1032.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="z9" type="priority" x="5196.00" y="2874.00" incLanes="n13_z9_0" intLanes=":z9_0_0" shape="5196.00,2874.00 5196.00,2870.80 5196.00,2874.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>

    <junction id=":n1_16_0" type="internal" x="728.32" y="1985.10" incLanes=":n1_2_0 z1_n1_0" intLanes=":n1_5_0 :n1_6_0 :n1_7_0 :n1_8_0 :n1_9_0 :n1_13_0 :n1_14_0"/>
    <junction id=":n1_17_0" type="internal" x="731.02" y="1985.63" incLanes=":n1_3_0 n0_n1_0 n2_n1_0 z1_n1_0" intLanes=":n1_4_0 :n1_9_0 :n1_14_0"/>
    <junction id=":n1_18_0" type="internal" x="721.74" y="1982.21" incLanes=":n1_10_0 n5_n1_0" intLanes=":n1_0_0 :n1_1_0 :n1_5_0 :n1_6_0 :n1_13_0 :n1_14_0 :n1_15_0"/>
    <junction id=":n1_19_0" type="internal" x="718.52" y="1982.20" incLanes=":n1_11_0 n0_n1_0 n2_n1_0 n5_n1_0" intLanes=":n1_1_0 :n1_6_0 :n1_12_0"/>
    <junction id=":n10_16_0" type="internal" x="3762.55" y="4151.91" incLanes=":n10_1_0 n11_n10_0" intLanes=":n10_5_0 :n10_6_0 :n10_10_0 :n10_11_0 :n10_12_0 :n10_13_0 :n10_14_0"/>
    <junction id=":n10_17_0" type="internal" x="3762.53" y="4152.20" incLanes=":n10_2_0 n11_n10_0" intLanes=":n10_5_0 :n10_6_0 :n10_7_0 :n10_8_0 :n10_9_0 :n10_13_0 :n10_14_0"/>
    <junction id=":n10_18_0" type="internal" x="3764.16" y="4147.79" incLanes=":n10_3_0 n11_n10_0 n6_n10_0 n9_n10_0" intLanes=":n10_4_0 :n10_9_0 :n10_14_0"/>
    <junction id=":n10_19_0" type="internal" x="3755.13" y="4161.99" incLanes=":n10_15_0 n14_n10_0 n6_n10_0 n9_n10_0" intLanes=":n10_0_0 :n10_5_0 :n10_10_0"/>
    <junction id=":n11_16_0" type="internal" x="2792.19" y="5411.50" incLanes=":n11_2_0 n10_n11_0" intLanes=":n11_5_0 :n11_6_0 :n11_7_0 :n11_8_0 :n11_9_0 :n11_13_0 :n11_14_0"/>
    <junction id=":n11_17_0" type="internal" x="2791.20" y="5414.71" incLanes=":n11_3_0 n10_n11_0 n15_n11_0 n7_n11_0" intLanes=":n11_4_0 :n11_9_0 :n11_14_0"/>
    <junction id=":n11_18_0" type="internal" x="2800.48" y="5400.98" incLanes=":n11_10_0 z7_n11_0" intLanes=":n11_0_0 :n11_1_0 :n11_5_0 :n11_6_0 :n11_13_0 :n11_14_0 :n11_15_0"/>
    <junction id=":n11_19_0" type="internal" x="2803.54" y="5396.37" incLanes=":n11_11_0 n15_n11_0 n7_n11_0 z7_n11_0" intLanes=":n11_1_0 :n11_6_0 :n11_12_0"/>
    <junction id=":n12_9_0" type="internal" x="4742.60" y="1369.95" incLanes=":n12_1_0 n13_n12_0" intLanes=":n12_4_0 :n12_5_0 :n12_6_0 :n12_7_0"/>
    <junction id=":n12_10_0" type="internal" x="4743.93" y="1368.21" incLanes=":n12_2_0 n13_n12_0 n8_n12_0" intLanes=":n12_3_0 :n12_7_0"/>
    <junction id=":n12_11_0" type="internal" x="4739.14" y="1374.82" incLanes=":n12_8_0 n8_n12_0 z8_n12_0" intLanes=":n12_0_0 :n12_4_0"/>
    <junction id=":n13_16_0" type="internal" x="4718.84" y="2874.60" incLanes=":n13_2_0 n9_n13_0" intLanes=":n13_5_0 :n13_6_0 :n13_7_0 :n13_8_0 :n13_9_0 :n13_13_0 :n13_14_0"/>
    <junction id=":n13_17_0" type="internal" x="4722.05" y="2874.80" incLanes=":n13_3_0 n12_n13_0 n14_n13_0 n9_n13_0" intLanes=":n13_4_0 :n13_9_0 :n13_14_0"/>
    <junction id=":n13_18_0" type="internal" x="4709.55" y="2870.54" incLanes=":n13_10_0 z9_n13_0" intLanes=":n13_0_0 :n13_1_0 :n13_5_0 :n13_6_0 :n13_13_0 :n13_14_0 :n13_15_0"/>
    <junction id=":n13_19_0" type="internal" x="4706.11" y="2869.60" incLanes=":n13_11_0 n12_n13_0 n14_n13_0 z9_n13_0" intLanes=":n13_1_0 :n13_6_0 :n13_12_0"/>
    <junction id=":n15_9_0" type="internal" x="4844.10" y="4311.22" incLanes=":n15_2_0 n11_n15_0 n14_n15_0" intLanes=":n15_3_0 :n15_7_0"/>
    <junction id=":n15_10_0" type="internal" x="4840.10" y="4303.52" incLanes=":n15_4_0 z11_n15_0" intLanes=":n15_0_0 :n15_1_0 :n15_7_0 :n15_8_0"/>
    <junction id=":n15_11_0" type="internal" x="4838.48" y="4301.31" incLanes=":n15_5_0 n11_n15_0 z11_n15_0" intLanes=":n15_1_0 :n15_6_0"/>
    <junction id=":n2_16_0" type="internal" x="484.30" y="3726.07" incLanes=":n2_6_0 z2_n2_0" intLanes=":n2_1_0 :n2_2_0 :n2_9_0 :n2_10_0 :n2_11_0 :n2_12_0 :n2_13_0"/>
    <junction id=":n2_17_0" type="internal" x="488.05" y="3724.57" incLanes=":n2_7_0 n1_n2_0 n3_n2_0 z2_n2_0" intLanes=":n2_2_0 :n2_8_0 :n2_13_0"/>
    <junction id=":n2_18_0" type="internal" x="476.64" y="3725.84" incLanes=":n2_14_0 n6_n2_0" intLanes=":n2_1_0 :n2_2_0 :n2_3_0 :n2_4_0 :n2_5_0 :n2_9_0 :n2_10_0"/>
    <junction id=":n2_19_0" type="internal" x="474.42" y="3726.20" incLanes=":n2_15_0 n1_n2_0 n3_n2_0 n6_n2_0" intLanes=":n2_0_0 :n2_5_0 :n2_10_0"/>
    <junction id=":n4_16_0" type="internal" x="1690.23" y="825.53" incLanes=":n4_2_0 z4_n4_0" intLanes=":n4_5_0 :n4_6_0 :n4_7_0 :n4_8_0 :n4_9_0 :n4_13_0 :n4_14_0"/>
    <junction id=":n4_17_0" type="internal" x="1690.41" y="828.78" incLanes=":n4_3_0 n0_n4_0 n8_n4_0 z4_n4_0" intLanes=":n4_4_0 :n4_9_0 :n4_14_0"/>
    <junction id=":n4_18_0" type="internal" x="1692.04" y="818.25" incLanes=":n4_10_0 n5_n4_0" intLanes=":n4_0_0 :n4_1_0 :n4_5_0 :n4_6_0 :n4_13_0 :n4_14_0 :n4_15_0"/>
    <junction id=":n4_19_0" type="internal" x="1691.80" y="815.31" incLanes=":n4_11_0 n0_n4_0 n5_n4_0 n8_n4_0" intLanes=":n4_1_0 :n4_6_0 :n4_12_0"/>
    <junction id=":n5_16_0" type="internal" x="1736.85" y="2279.99" incLanes=":n5_6_0 n6_n5_0" intLanes=":n5_1_0 :n5_2_0 :n5_9_0 :n5_10_0 :n5_11_0 :n5_12_0 :n5_13_0"/>
    <junction id=":n5_17_0" type="internal" x="1736.58" y="2276.75" incLanes=":n5_7_0 n1_n5_0 n6_n5_0 n9_n5_0" intLanes=":n5_2_0 :n5_8_0 :n5_13_0"/>
    <junction id=":n5_18_0" type="internal" x="1734.66" y="2286.93" incLanes=":n5_14_0 n4_n5_0" intLanes=":n5_1_0 :n5_2_0 :n5_3_0 :n5_4_0 :n5_5_0 :n5_9_0 :n5_10_0"/>
    <junction id=":n5_19_0" type="internal" x="1734.71" y="2289.33" incLanes=":n5_15_0 n1_n5_0 n4_n5_0 n9_n5_0" intLanes=":n5_0_0 :n5_5_0 :n5_10_0"/>
    <junction id=":n6_16_0" type="internal" x="1648.06" y="3246.54" incLanes=":n6_6_0 n7_n6_0" intLanes=":n6_1_0 :n6_2_0 :n6_9_0 :n6_10_0 :n6_11_0 :n6_12_0 :n6_13_0"/>
    <junction id=":n6_17_0" type="internal" x="1648.27" y="3243.97" incLanes=":n6_7_0 n10_n6_0 n2_n6_0 n7_n6_0" intLanes=":n6_2_0 :n6_8_0 :n6_13_0"/>
    <junction id=":n6_18_0" type="internal" x="1644.89" y="3253.65" incLanes=":n6_14_0 n5_n6_0" intLanes=":n6_1_0 :n6_2_0 :n6_3_0 :n6_4_0 :n6_5_0 :n6_9_0 :n6_10_0"/>
    <junction id=":n6_19_0" type="internal" x="1644.19" y="3257.58" incLanes=":n6_15_0 n10_n6_0 n2_n6_0 n5_n6_0" intLanes=":n6_0_0 :n6_5_0 :n6_10_0"/>
    <junction id=":n7_16_0" type="internal" x="1374.15" y="4424.73" incLanes=":n7_2_0 n6_n7_0" intLanes=":n7_5_0 :n7_6_0 :n7_7_0 :n7_8_0 :n7_9_0 :n7_13_0 :n7_14_0"/>
    <junction id=":n7_17_0" type="internal" x="1374.20" y="4428.94" incLanes=":n7_3_0 n11_n7_0 n3_n7_0 n6_n7_0" intLanes=":n7_4_0 :n7_9_0 :n7_14_0"/>
    <junction id=":n7_18_0" type="internal" x="1376.83" y="4416.91" incLanes=":n7_10_0 z5_n7_0" intLanes=":n7_0_0 :n7_1_0 :n7_5_0 :n7_6_0 :n7_13_0 :n7_14_0 :n7_15_0"/>
    <junction id=":n7_19_0" type="internal" x="1377.11" y="4414.46" incLanes=":n7_11_0 n11_n7_0 n3_n7_0 z5_n7_0" intLanes=":n7_1_0 :n7_6_0 :n7_12_0"/>
    <junction id=":n8_16_0" type="internal" x="3427.65" y="477.33" incLanes=":n8_6_0 n9_n8_0" intLanes=":n8_1_0 :n8_2_0 :n8_9_0 :n8_10_0 :n8_11_0 :n8_12_0 :n8_13_0"/>
    <junction id=":n8_17_0" type="internal" x="3427.80" y="474.57" incLanes=":n8_7_0 n12_n8_0 n4_n8_0 n9_n8_0" intLanes=":n8_2_0 :n8_8_0 :n8_13_0"/>
    <junction id=":n8_18_0" type="internal" x="3423.77" y="484.76" incLanes=":n8_14_0 z6_n8_0" intLanes=":n8_1_0 :n8_2_0 :n8_3_0 :n8_4_0 :n8_5_0 :n8_9_0 :n8_10_0"/>
    <junction id=":n8_19_0" type="internal" x="3422.76" y="487.83" incLanes=":n8_15_0 n12_n8_0 n4_n8_0 z6_n8_0" intLanes=":n8_0_0 :n8_5_0 :n8_10_0"/>
    <junction id=":n9_16_0" type="internal" x="2713.33" y="2155.47" incLanes=":n9_6_0 n5_n9_0" intLanes=":n9_1_0 :n9_2_0 :n9_9_0 :n9_10_0 :n9_11_0 :n9_12_0 :n9_13_0"/>
    <junction id=":n9_17_0" type="internal" x="2717.10" y="2156.48" incLanes=":n9_7_0 n10_n9_0 n5_n9_0 n8_n9_0" intLanes=":n9_2_0 :n9_8_0 :n9_13_0"/>
    <junction id=":n9_18_0" type="internal" x="2704.68" y="2151.84" incLanes=":n9_14_0 n13_n9_0" intLanes=":n9_1_0 :n9_2_0 :n9_3_0 :n9_4_0 :n9_5_0 :n9_9_0 :n9_10_0"/>
    <junction id=":n9_19_0" type="internal" x="2701.90" y="2151.89" incLanes=":n9_15_0 n10_n9_0 n13_n9_0 n8_n9_0" intLanes=":n9_0_0 :n9_5_0 :n9_10_0"/>

    <connection from="n0_n1" to="n1_n5" fromLane="0" toLane="0" via=":n1_4_0" dir="r" state="m"/>
    <connection from="n0_n1" to="n1_n2" fromLane="0" toLane="0" via=":n1_5_0" dir="s" state="m"/>
    <connection from="n0_n1" to="n1_z1" fromLane="0" toLane="0" via=":n1_6_0" dir="l" state="m"/>
    <connection from="n0_n1" to="n1_n0" fromLane="0" toLane="0" via=":n1_7_0" dir="t" state="m"/>
    <connection from="n0_n4" to="n4_z4" fromLane="0" toLane="0" via=":n4_12_0" dir="r" state="m"/>
    <connection from="n0_n4" to="n4_n8" fromLane="0" toLane="0" via=":n4_13_0" dir="s" state="m"/>
    <connection from="n0_n4" to="n4_n5" fromLane="0" toLane="0" via=":n4_14_0" dir="l" state="m"/>
    <connection from="n0_n4" to="n4_n0" fromLane="0" toLane="0" via=":n4_15_0" dir="t" state="m"/>
    <connection from="n0_z0" to="z0_n0" fromLane="0" toLane="0" via=":z0_0_0" dir="t" state="M"/>
    <connection from="n10_n11" to="n11_n15" fromLane="0" toLane="0" via=":n11_8_0" dir="r" state="M"/>
    <connection from="n10_n11" to="n11_z7" fromLane="0" toLane="0" via=":n11_9_0" dir="s" state="M"/>
    <connection from="n10_n11" to="n11_n7" fromLane="0" toLane="0" via=":n11_10_0" dir="l" state="m"/>
    <connection from="n10_n11" to="n11_n10" fromLane="0" toLane="0" via=":n11_11_0" dir="t" state="m"/>
    <connection from="n10_n14" to="n14_n13" fromLane="0" toLane="0" via=":n14_12_0" dir="L" state="m"/>
    <connection from="n10_n14" to="n14_z10" fromLane="0" toLane="0" via=":n14_13_0" dir="L" state="m"/>
    <connection from="n10_n14" to="n14_n15" fromLane="0" toLane="0" via=":n14_14_0" dir="l" state="m"/>
    <connection from="n10_n14" to="n14_n10" fromLane="0" toLane="0" via=":n14_15_0" dir="t" state="m"/>
    <connection from="n10_n6" to="n6_n7" fromLane="0" toLane="0" via=":n6_0_0" dir="r" state="m"/>
    <connection from="n10_n6" to="n6_n2" fromLane="0" toLane="0" via=":n6_1_0" dir="R" state="m"/>
    <connection from="n10_n6" to="n6_n5" fromLane="0" toLane="0" via=":n6_2_0" dir="l" state="m"/>
    <connection from="n10_n6" to="n6_n10" fromLane="0" toLane="0" via=":n6_3_0" dir="t" state="m"/>
    <connection from="n10_n9" to="n9_n5" fromLane="0" toLane="0" via=":n9_0_0" dir="r" state="m"/>
    <connection from="n10_n9" to="n9_n8" fromLane="0" toLane="0" via=":n9_1_0" dir="L" state="m"/>
    <connection from="n10_n9" to="n9_n13" fromLane="0" toLane="0" via=":n9_2_0" dir="l" state="m"/>
    <connection from="n10_n9" to="n9_n10" fromLane="0" toLane="0" via=":n9_3_0" dir="t" state="m"/>
    <connection from="n11_n10" to="n10_n6" fromLane="0" toLane="0" via=":n10_12_0" dir="r" state="M"/>
    <connection from="n11_n10" to="n10_n9" fromLane="0" toLane="0" via=":n10_13_0" dir="R" state="M"/>
    <connection from="n11_n10" to="n10_n14" fromLane="0" toLane="0" via=":n10_14_0" dir="s" state="M"/>
    <connection from="n11_n10" to="n10_n11" fromLane="0" toLane="0" via=":n10_15_0" dir="t" state="m"/>
    <connection from="n11_n15" to="n15_n14" fromLane="0" toLane="0" via=":n15_6_0" dir="r" state="m"/>
    <connection from="n11_n15" to="n15_z11" fromLane="0" toLane="0" via=":n15_7_0" dir="l" state="m"/>
    <connection from="n11_n15" to="n15_n11" fromLane="0" toLane="0" via=":n15_8_0" dir="t" state="m"/>
    <connection from="n11_n7" to="n7_z5" fromLane="0" toLane="0" via=":n7_4_0" dir="r" state="m"/>
    <connection from="n11_n7" to="n7_n3" fromLane="0" toLane="0" via=":n7_5_0" dir="s" state="m"/>
    <connection from="n11_n7" to="n7_n6" fromLane="0" toLane="0" via=":n7_6_0" dir="l" state="m"/>
    <connection from="n11_n7" to="n7_n11" fromLane="0" toLane="0" via=":n7_7_0" dir="t" state="m"/>
    <connection from="n11_z7" to="z7_n11" fromLane="0" toLane="0" via=":z7_0_0" dir="t" state="M"/>
    <connection from="n12_n13" to="n13_z9" fromLane="0" toLane="0" via=":n13_4_0" dir="r" state="m"/>
    <connection from="n12_n13" to="n13_n14" fromLane="0" toLane="0" via=":n13_5_0" dir="L" state="m"/>
    <connection from="n12_n13" to="n13_n9" fromLane="0" toLane="0" via=":n13_6_0" dir="l" state="m"/>
    <connection from="n12_n13" to="n13_n12" fromLane="0" toLane="0" via=":n13_7_0" dir="t" state="m"/>
    <connection from="n12_n8" to="n8_n9" fromLane="0" toLane="0" via=":n8_0_0" dir="r" state="m"/>
    <connection from="n12_n8" to="n8_n4" fromLane="0" toLane="0" via=":n8_1_0" dir="R" state="m"/>
    <connection from="n12_n8" to="n8_z6" fromLane="0" toLane="0" via=":n8_2_0" dir="l" state="m"/>
    <connection from="n12_n8" to="n8_n12" fromLane="0" toLane="0" via=":n8_3_0" dir="t" state="m"/>
    <connection from="n12_z8" to="z8_n12" fromLane="0" toLane="0" via=":z8_0_0" dir="t" state="M"/>
    <connection from="n13_n12" to="n12_n8" fromLane="0" toLane="0" via=":n12_6_0" dir="r" state="M"/>
    <connection from="n13_n12" to="n12_z8" fromLane="0" toLane="0" via=":n12_7_0" dir="l" state="M"/>
    <connection from="n13_n12" to="n12_n13" fromLane="0" toLane="0" via=":n12_8_0" dir="t" state="m"/>
    <connection from="n13_n14" to="n14_z10" fromLane="0" toLane="0" via=":n14_8_0" dir="r" state="M"/>
    <connection from="n13_n14" to="n14_n15" fromLane="0" toLane="0" via=":n14_9_0" dir="r" state="m"/>
    <connection from="n13_n14" to="n14_n10" fromLane="0" toLane="0" via=":n14_10_0" dir="R" state="m"/>
    <connection from="n13_n14" to="n14_n13" fromLane="0" toLane="0" via=":n14_11_0" dir="t" state="m"/>
    <connection from="n13_n9" to="n9_n10" fromLane="0" toLane="0" via=":n9_4_0" dir="r" state="M"/>
    <connection from="n13_n9" to="n9_n5" fromLane="0" toLane="0" via=":n9_5_0" dir="s" state="M"/>
    <connection from="n13_n9" to="n9_n8" fromLane="0" toLane="0" via=":n9_6_0" dir="l" state="m"/>
    <connection from="n13_n9" to="n9_n13" fromLane="0" toLane="0" via=":n9_7_0" dir="t" state="m"/>
    <connection from="n13_z9" to="z9_n13" fromLane="0" toLane="0" via=":z9_0_0" dir="t" state="M"/>
    <connection from="n14_n10" to="n10_n11" fromLane="0" toLane="0" via=":n10_0_0" dir="s" state="M"/>
    <connection from="n14_n10" to="n10_n6" fromLane="0" toLane="0" via=":n10_1_0" dir="l" state="m"/>
    <connection from="n14_n10" to="n10_n9" fromLane="0" toLane="0" via=":n10_2_0" dir="l" state="m"/>
    <connection from="n14_n10" to="n10_n14" fromLane="0" toLane="0" via=":n10_3_0" dir="t" state="m"/>
    <connection from="n14_n13" to="n13_n9" fromLane="0" toLane="0" via=":n13_12_0" dir="r" state="m"/>
    <connection from="n14_n13" to="n13_n12" fromLane="0" toLane="0" via=":n13_13_0" dir="R" state="m"/>
    <connection from="n14_n13" to="n13_z9" fromLane="0" toLane="0" via=":n13_14_0" dir="s" state="m"/>
    <connection from="n14_n13" to="n13_n14" fromLane="0" toLane="0" via=":n13_15_0" dir="t" state="m"/>
    <connection from="n14_n15" to="n15_z11" fromLane="0" toLane="0" via=":n15_3_0" dir="s" state="M"/>
    <connection from="n14_n15" to="n15_n11" fromLane="0" toLane="0" via=":n15_4_0" dir="l" state="m"/>
    <connection from="n14_n15" to="n15_n14" fromLane="0" toLane="0" via=":n15_5_0" dir="t" state="m"/>
    <connection from="n14_z10" to="z10_n14" fromLane="0" toLane="0" via=":z10_0_0" dir="t" state="M"/>
    <connection from="n15_n11" to="n11_z7" fromLane="0" toLane="0" via=":n11_4_0" dir="r" state="m"/>
    <connection from="n15_n11" to="n11_n7" fromLane="0" toLane="0" via=":n11_5_0" dir="L" state="m"/>
    <connection from="n15_n11" to="n11_n10" fromLane="0" toLane="0" via=":n11_6_0" dir="l" state="m"/>
    <connection from="n15_n11" to="n11_n15" fromLane="0" toLane="0" via=":n11_7_0" dir="t" state="m"/>
    <connection from="n15_n14" to="n14_n10" fromLane="0" toLane="0" via=":n14_0_0" dir="r" state="m"/>
    <connection from="n15_n14" to="n14_n13" fromLane="0" toLane="0" via=":n14_1_0" dir="l" state="m"/>
    <connection from="n15_n14" to="n14_z10" fromLane="0" toLane="0" via=":n14_2_0" dir="l" state="m"/>
    <connection from="n15_n14" to="n14_n15" fromLane="0" toLane="0" via=":n14_3_0" dir="t" state="m"/>
    <connection from="n15_z11" to="z11_n15" fromLane="0" toLane="0" via=":z11_0_0" dir="t" state="M"/>
    <connection from="n1_n0" to="n0_z0" fromLane="0" toLane="0" via=":n0_6_0" dir="r" state="M"/>
    <connection from="n1_n0" to="n0_n4" fromLane="0" toLane="0" via=":n0_7_0" dir="l" state="m"/>
    <connection from="n1_n0" to="n0_n1" fromLane="0" toLane="0" via=":n0_8_0" dir="t" state="m"/>
    <connection from="n1_n2" to="n2_n6" fromLane="0" toLane="0" via=":n2_8_0" dir="r" state="m"/>
    <connection from="n1_n2" to="n2_n3" fromLane="0" toLane="0" via=":n2_9_0" dir="s" state="m"/>
    <connection from="n1_n2" to="n2_z2" fromLane="0" toLane="0" via=":n2_10_0" dir="l" state="m"/>
    <connection from="n1_n2" to="n2_n1" fromLane="0" toLane="0" via=":n2_11_0" dir="t" state="m"/>
    <connection from="n1_n5" to="n5_n4" fromLane="0" toLane="0" via=":n5_8_0" dir="r" state="m"/>
    <connection from="n1_n5" to="n5_n9" fromLane="0" toLane="0" via=":n5_9_0" dir="s" state="m"/>
    <connection from="n1_n5" to="n5_n6" fromLane="0" toLane="0" via=":n5_10_0" dir="l" state="m"/>
    <connection from="n1_n5" to="n5_n1" fromLane="0" toLane="0" via=":n5_11_0" dir="t" state="m"/>
    <connection from="n1_z1" to="z1_n1" fromLane="0" toLane="0" via=":z1_0_0" dir="t" state="M"/>
    <connection from="n2_n1" to="n1_z1" fromLane="0" toLane="0" via=":n1_12_0" dir="r" state="m"/>
    <connection from="n2_n1" to="n1_n0" fromLane="0" toLane="0" via=":n1_13_0" dir="s" state="m"/>
    <connection from="n2_n1" to="n1_n5" fromLane="0" toLane="0" via=":n1_14_0" dir="l" state="m"/>
    <connection from="n2_n1" to="n1_n2" fromLane="0" toLane="0" via=":n1_15_0" dir="t" state="m"/>
    <connection from="n2_n3" to="n3_n7" fromLane="0" toLane="0" via=":n3_3_0" dir="r" state="m"/>
    <connection from="n2_n3" to="n3_z3" fromLane="0" toLane="0" via=":n3_4_0" dir="l" state="m"/>
    <connection from="n2_n3" to="n3_n2" fromLane="0" toLane="0" via=":n3_5_0" dir="t" state="m"/>
    <connection from="n2_n6" to="n6_n5" fromLane="0" toLane="0" via=":n6_8_0" dir="r" state="m"/>
    <connection from="n2_n6" to="n6_n10" fromLane="0" toLane="0" via=":n6_9_0" dir="L" state="m"/>
    <connection from="n2_n6" to="n6_n7" fromLane="0" toLane="0" via=":n6_10_0" dir="l" state="m"/>
    <connection from="n2_n6" to="n6_n2" fromLane="0" toLane="0" via=":n6_11_0" dir="t" state="m"/>
    <connection from="n2_z2" to="z2_n2" fromLane="0" toLane="0" via=":z2_0_0" dir="t" state="M"/>
    <connection from="n3_n2" to="n2_z2" fromLane="0" toLane="0" via=":n2_0_0" dir="r" state="m"/>
    <connection from="n3_n2" to="n2_n1" fromLane="0" toLane="0" via=":n2_1_0" dir="s" state="m"/>
    <connection from="n3_n2" to="n2_n6" fromLane="0" toLane="0" via=":n2_2_0" dir="l" state="m"/>
    <connection from="n3_n2" to="n2_n3" fromLane="0" toLane="0" via=":n2_3_0" dir="t" state="m"/>
    <connection from="n3_n7" to="n7_n6" fromLane="0" toLane="0" via=":n7_12_0" dir="r" state="m"/>
    <connection from="n3_n7" to="n7_n11" fromLane="0" toLane="0" via=":n7_13_0" dir="s" state="m"/>
    <connection from="n3_n7" to="n7_z5" fromLane="0" toLane="0" via=":n7_14_0" dir="l" state="m"/>
    <connection from="n3_n7" to="n7_n3" fromLane="0" toLane="0" via=":n7_15_0" dir="t" state="m"/>
    <connection from="n3_z3" to="z3_n3" fromLane="0" toLane="0" via=":z3_0_0" dir="t" state="M"/>
    <connection from="n4_n0" to="n0_n1" fromLane="0" toLane="0" via=":n0_0_0" dir="r" state="m"/>
    <connection from="n4_n0" to="n0_z0" fromLane="0" toLane="0" via=":n0_1_0" dir="l" state="m"/>
    <connection from="n4_n0" to="n0_n4" fromLane="0" toLane="0" via=":n0_2_0" dir="t" state="m"/>
    <connection from="n4_n5" to="n5_n9" fromLane="0" toLane="0" via=":n5_4_0" dir="r" state="M"/>
    <connection from="n4_n5" to="n5_n6" fromLane="0" toLane="0" via=":n5_5_0" dir="s" state="M"/>
    <connection from="n4_n5" to="n5_n1" fromLane="0" toLane="0" via=":n5_6_0" dir="l" state="m"/>
    <connection from="n4_n5" to="n5_n4" fromLane="0" toLane="0" via=":n5_7_0" dir="t" state="m"/>
    <connection from="n4_n8" to="n8_z6" fromLane="0" toLane="0" via=":n8_8_0" dir="r" state="m"/>
    <connection from="n4_n8" to="n8_n12" fromLane="0" toLane="0" via=":n8_9_0" dir="L" state="m"/>
    <connection from="n4_n8" to="n8_n9" fromLane="0" toLane="0" via=":n8_10_0" dir="l" state="m"/>
    <connection from="n4_n8" to="n8_n4" fromLane="0" toLane="0" via=":n8_11_0" dir="t" state="m"/>
    <connection from="n4_z4" to="z4_n4" fromLane="0" toLane="0" via=":z4_0_0" dir="t" state="M"/>
    <connection from="n5_n1" to="n1_n2" fromLane="0" toLane="0" via=":n1_0_0" dir="r" state="M"/>
    <connection from="n5_n1" to="n1_z1" fromLane="0" toLane="0" via=":n1_1_0" dir="s" state="M"/>
    <connection from="n5_n1" to="n1_n0" fromLane="0" toLane="0" via=":n1_2_0" dir="l" state="m"/>
    <connection from="n5_n1" to="n1_n5" fromLane="0" toLane="0" via=":n1_3_0" dir="t" state="m"/>
    <connection from="n5_n4" to="n4_n0" fromLane="0" toLane="0" via=":n4_0_0" dir="r" state="M"/>
    <connection from="n5_n4" to="n4_z4" fromLane="0" toLane="0" via=":n4_1_0" dir="s" state="M"/>
    <connection from="n5_n4" to="n4_n8" fromLane="0" toLane="0" via=":n4_2_0" dir="l" state="m"/>
    <connection from="n5_n4" to="n4_n5" fromLane="0" toLane="0" via=":n4_3_0" dir="t" state="m"/>
    <connection from="n5_n6" to="n6_n10" fromLane="0" toLane="0" via=":n6_4_0" dir="r" state="M"/>
    <connection from="n5_n6" to="n6_n7" fromLane="0" toLane="0" via=":n6_5_0" dir="s" state="M"/>
    <connection from="n5_n6" to="n6_n2" fromLane="0" toLane="0" via=":n6_6_0" dir="l" state="m"/>
    <connection from="n5_n6" to="n6_n5" fromLane="0" toLane="0" via=":n6_7_0" dir="t" state="m"/>
    <connection from="n5_n9" to="n9_n8" fromLane="0" toLane="0" via=":n9_12_0" dir="r" state="M"/>
    <connection from="n5_n9" to="n9_n13" fromLane="0" toLane="0" via=":n9_13_0" dir="s" state="M"/>
    <connection from="n5_n9" to="n9_n10" fromLane="0" toLane="0" via=":n9_14_0" dir="l" state="m"/>
    <connection from="n5_n9" to="n9_n5" fromLane="0" toLane="0" via=":n9_15_0" dir="t" state="m"/>
    <connection from="n6_n10" to="n10_n9" fromLane="0" toLane="0" via=":n10_8_0" dir="r" state="m"/>
    <connection from="n6_n10" to="n10_n14" fromLane="0" toLane="0" via=":n10_9_0" dir="r" state="m"/>
    <connection from="n6_n10" to="n10_n11" fromLane="0" toLane="0" via=":n10_10_0" dir="l" state="m"/>
    <connection from="n6_n10" to="n10_n6" fromLane="0" toLane="0" via=":n10_11_0" dir="t" state="m"/>
    <connection from="n6_n2" to="n2_n3" fromLane="0" toLane="0" via=":n2_4_0" dir="r" state="M"/>
    <connection from="n6_n2" to="n2_z2" fromLane="0" toLane="0" via=":n2_5_0" dir="s" state="M"/>
    <connection from="n6_n2" to="n2_n1" fromLane="0" toLane="0" via=":n2_6_0" dir="l" state="m"/>
    <connection from="n6_n2" to="n2_n6" fromLane="0" toLane="0" via=":n2_7_0" dir="t" state="m"/>
    <connection from="n6_n5" to="n5_n1" fromLane="0" toLane="0" via=":n5_12_0" dir="r" state="M"/>
    <connection from="n6_n5" to="n5_n4" fromLane="0" toLane="0" via=":n5_13_0" dir="s" state="M"/>
    <connection from="n6_n5" to="n5_n9" fromLane="0" toLane="0" via=":n5_14_0" dir="l" state="m"/>
    <connection from="n6_n5" to="n5_n6" fromLane="0" toLane="0" via=":n5_15_0" dir="t" state="m"/>
    <connection from="n6_n7" to="n7_n11" fromLane="0" toLane="0" via=":n7_8_0" dir="r" state="M"/>
    <connection from="n6_n7" to="n7_z5" fromLane="0" toLane="0" via=":n7_9_0" dir="s" state="M"/>
    <connection from="n6_n7" to="n7_n3" fromLane="0" toLane="0" via=":n7_10_0" dir="l" state="m"/>
    <connection from="n6_n7" to="n7_n6" fromLane="0" toLane="0" via=":n7_11_0" dir="t" state="m"/>
    <connection from="n7_n11" to="n11_n10" fromLane="0" toLane="0" via=":n11_12_0" dir="r" state="m"/>
    <connection from="n7_n11" to="n11_n15" fromLane="0" toLane="0" via=":n11_13_0" dir="R" state="m"/>
    <connection from="n7_n11" to="n11_z7" fromLane="0" toLane="0" via=":n11_14_0" dir="l" state="m"/>
    <connection from="n7_n11" to="n11_n7" fromLane="0" toLane="0" via=":n11_15_0" dir="t" state="m"/>
    <connection from="n7_n3" to="n3_z3" fromLane="0" toLane="0" via=":n3_0_0" dir="r" state="M"/>
    <connection from="n7_n3" to="n3_n2" fromLane="0" toLane="0" via=":n3_1_0" dir="l" state="m"/>
    <connection from="n7_n3" to="n3_n7" fromLane="0" toLane="0" via=":n3_2_0" dir="t" state="m"/>
    <connection from="n7_n6" to="n6_n2" fromLane="0" toLane="0" via=":n6_12_0" dir="r" state="M"/>
    <connection from="n7_n6" to="n6_n5" fromLane="0" toLane="0" via=":n6_13_0" dir="s" state="M"/>
    <connection from="n7_n6" to="n6_n10" fromLane="0" toLane="0" via=":n6_14_0" dir="l" state="m"/>
    <connection from="n7_n6" to="n6_n7" fromLane="0" toLane="0" via=":n6_15_0" dir="t" state="m"/>
    <connection from="n7_z5" to="z5_n7" fromLane="0" toLane="0" via=":z5_0_0" dir="t" state="M"/>
    <connection from="n8_n12" to="n12_z8" fromLane="0" toLane="0" via=":n12_3_0" dir="r" state="m"/>
    <connection from="n8_n12" to="n12_n13" fromLane="0" toLane="0" via=":n12_4_0" dir="l" state="m"/>
    <connection from="n8_n12" to="n12_n8" fromLane="0" toLane="0" via=":n12_5_0" dir="t" state="m"/>
    <connection from="n8_n4" to="n4_n5" fromLane="0" toLane="0" via=":n4_4_0" dir="r" state="m"/>
    <connection from="n8_n4" to="n4_n0" fromLane="0" toLane="0" via=":n4_5_0" dir="s" state="m"/>
    <connection from="n8_n4" to="n4_z4" fromLane="0" toLane="0" via=":n4_6_0" dir="l" state="m"/>
    <connection from="n8_n4" to="n4_n8" fromLane="0" toLane="0" via=":n4_7_0" dir="t" state="m"/>
    <connection from="n8_n9" to="n9_n13" fromLane="0" toLane="0" via=":n9_8_0" dir="r" state="m"/>
    <connection from="n8_n9" to="n9_n10" fromLane="0" toLane="0" via=":n9_9_0" dir="R" state="m"/>
    <connection from="n8_n9" to="n9_n5" fromLane="0" toLane="0" via=":n9_10_0" dir="l" state="m"/>
    <connection from="n8_n9" to="n9_n8" fromLane="0" toLane="0" via=":n9_11_0" dir="t" state="m"/>
    <connection from="n8_z6" to="z6_n8" fromLane="0" toLane="0" via=":z6_0_0" dir="t" state="M"/>
    <connection from="n9_n10" to="n10_n14" fromLane="0" toLane="0" via=":n10_4_0" dir="r" state="m"/>
    <connection from="n9_n10" to="n10_n11" fromLane="0" toLane="0" via=":n10_5_0" dir="L" state="m"/>
    <connection from="n9_n10" to="n10_n6" fromLane="0" toLane="0" via=":n10_6_0" dir="l" state="m"/>
    <connection from="n9_n10" to="n10_n9" fromLane="0" toLane="0" via=":n10_7_0" dir="t" state="m"/>
    <connection from="n9_n13" to="n13_n12" fromLane="0" toLane="0" via=":n13_8_0" dir="r" state="M"/>
    <connection from="n9_n13" to="n13_z9" fromLane="0" toLane="0" via=":n13_9_0" dir="s" state="M"/>
    <connection from="n9_n13" to="n13_n14" fromLane="0" toLane="0" via=":n13_10_0" dir="l" state="m"/>
    <connection from="n9_n13" to="n13_n9" fromLane="0" toLane="0" via=":n13_11_0" dir="t" state="m"/>
    <connection from="n9_n5" to="n5_n6" fromLane="0" toLane="0" via=":n5_0_0" dir="r" state="m"/>
    <connection from="n9_n5" to="n5_n1" fromLane="0" toLane="0" via=":n5_1_0" dir="s" state="m"/>
    <connection from="n9_n5" to="n5_n4" fromLane="0" toLane="0" via=":n5_2_0" dir="l" state="m"/>
    <connection from="n9_n5" to="n5_n9" fromLane="0" toLane="0" via=":n5_3_0" dir="t" state="m"/>
    <connection from="n9_n8" to="n8_n4" fromLane="0" toLane="0" via=":n8_12_0" dir="r" state="M"/>
    <connection from="n9_n8" to="n8_z6" fromLane="0" toLane="0" via=":n8_13_0" dir="s" state="M"/>
    <connection from="n9_n8" to="n8_n12" fromLane="0" toLane="0" via=":n8_14_0" dir="l" state="m"/>
    <connection from="n9_n8" to="n8_n9" fromLane="0" toLane="0" via=":n8_15_0" dir="t" state="m"/>
    <connection from="z0_n0" to="n0_n4" fromLane="0" toLane="0" via=":n0_3_0" dir="r" state="M"/>
    <connection from="z0_n0" to="n0_n1" fromLane="0" toLane="0" via=":n0_4_0" dir="l" state="M"/>
    <connection from="z0_n0" to="n0_z0" fromLane="0" toLane="0" via=":n0_5_0" dir="t" state="m"/>
    <connection from="z10_n14" to="n14_n15" fromLane="0" toLane="0" via=":n14_4_0" dir="r" state="M"/>
    <connection from="z10_n14" to="n14_n10" fromLane="0" toLane="0" via=":n14_5_0" dir="R" state="M"/>
    <connection from="z10_n14" to="n14_n13" fromLane="0" toLane="0" via=":n14_6_0" dir="l" state="M"/>
    <connection from="z10_n14" to="n14_z10" fromLane="0" toLane="0" via=":n14_7_0" dir="t" state="m"/>
    <connection from="z11_n15" to="n15_n11" fromLane="0" toLane="0" via=":n15_0_0" dir="r" state="M"/>
    <connection from="z11_n15" to="n15_n14" fromLane="0" toLane="0" via=":n15_1_0" dir="s" state="M"/>
    <connection from="z11_n15" to="n15_z11" fromLane="0" toLane="0" via=":n15_2_0" dir="t" state="m"/>
    <connection from="z1_n1" to="n1_n0" fromLane="0" toLane="0" via=":n1_8_0" dir="r" state="M"/>
    <connection from="z1_n1" to="n1_n5" fromLane="0" toLane="0" via=":n1_9_0" dir="s" state="M"/>
    <connection from="z1_n1" to="n1_n2" fromLane="0" toLane="0" via=":n1_10_0" dir="l" state="m"/>
    <connection from="z1_n1" to="n1_z1" fromLane="0" toLane="0" via=":n1_11_0" dir="t" state="m"/>
    <connection from="z2_n2" to="n2_n1" fromLane="0" toLane="0" via=":n2_12_0" dir="r" state="M"/>
    <connection from="z2_n2" to="n2_n6" fromLane="0" toLane="0" via=":n2_13_0" dir="s" state="M"/>
    <connection from="z2_n2" to="n2_n3" fromLane="0" toLane="0" via=":n2_14_0" dir="l" state="m"/>
    <connection from="z2_n2" to="n2_z2" fromLane="0" toLane="0" via=":n2_15_0" dir="t" state="m"/>
    <connection from="z3_n3" to="n3_n2" fromLane="0" toLane="0" via=":n3_6_0" dir="r" state="M"/>
    <connection from="z3_n3" to="n3_n7" fromLane="0" toLane="0" via=":n3_7_0" dir="l" state="M"/>
    <connection from="z3_n3" to="n3_z3" fromLane="0" toLane="0" via=":n3_8_0" dir="t" state="m"/>
    <connection from="z4_n4" to="n4_n8" fromLane="0" toLane="0" via=":n4_8_0" dir="r" state="M"/>
    <connection from="z4_n4" to="n4_n5" fromLane="0" toLane="0" via=":n4_9_0" dir="s" state="M"/>
    <connection from="z4_n4" to="n4_n0" fromLane="0" toLane="0" via=":n4_10_0" dir="l" state="m"/>
    <connection from="z4_n4" to="n4_z4" fromLane="0" toLane="0" via=":n4_11_0" dir="t" state="m"/>
    <connection from="z5_n7" to="n7_n3" fromLane="0" toLane="0" via=":n7_0_0" dir="r" state="M"/>
    <connection from="z5_n7" to="n7_n6" fromLane="0" toLane="0" via=":n7_1_0" dir="s" state="M"/>
    <connection from="z5_n7" to="n7_n11" fromLane="0" toLane="0" via=":n7_2_0" dir="l" state="m"/>
    <connection from="z5_n7" to="n7_z5" fromLane="0" toLane="0" via=":n7_3_0" dir="t" state="m"/>
    <connection from="z6_n8" to="n8_n12" fromLane="0" toLane="0" via=":n8_4_0" dir="r" state="M"/>
    <connection from="z6_n8" to="n8_n9" fromLane="0" toLane="0" via=":n8_5_0" dir="s" state="M"/>
    <connection from="z6_n8" to="n8_n4" fromLane="0" toLane="0" via=":n8_6_0" dir="l" state="m"/>
    <connection from="z6_n8" to="n8_z6" fromLane="0" toLane="0" via=":n8_7_0" dir="t" state="m"/>
    <connection from="z7_n11" to="n11_n7" fromLane="0" toLane="0" via=":n11_0_0" dir="r" state="M"/>
    <connection from="z7_n11" to="n11_n10" fromLane="0" toLane="0" via=":n11_1_0" dir="s" state="M"/>
    <connection from="z7_n11" to="n11_n15" fromLane="0" toLane="0" via=":n11_2_0" dir="l" state="m"/>
    <connection from="z7_n11" to="n11_z7" fromLane="0" toLane="0" via=":n11_3_0" dir="t" state="m"/>
    <connection from="z8_n12" to="n12_n13" fromLane="0" toLane="0" via=":n12_0_0" dir="r" state="M"/>
    <connection from="z8_n12" to="n12_n8" fromLane="0" toLane="0" via=":n12_1_0" dir="l" state="m"/>
    <connection from="z8_n12" to="n12_z8" fromLane="0" toLane="0" via=":n12_2_0" dir="t" state="m"/>
    <connection from="z9_n13" to="n13_n14" fromLane="0" toLane="0" via=":n13_0_0" dir="R" state="M"/>
    <connection from="z9_n13" to="n13_n9" fromLane="0" toLane="0" via=":n13_1_0" dir="s" state="M"/>
    <connection from="z9_n13" to="n13_n12" fromLane="0" toLane="0" via=":n13_2_0" dir="l" state="m"/>
    <connection from="z9_n13" to="n13_z9" fromLane="0" toLane="0" via=":n13_3_0" dir="t" state="m"/>

    <connection from=":n0_0" to="n0_n1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n0_1" to="n0_z0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n0_2" to="n0_n4" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n0_3" to="n0_n4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n0_4" to="n0_n1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n0_5" to="n0_z0" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n0_6" to="n0_z0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n0_7" to="n0_n4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n0_8" to="n0_n1" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n1_0" to="n1_n2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n1_1" to="n1_z1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n1_2" to="n1_n0" fromLane="0" toLane="0" via=":n1_16_0" dir="l" state="m"/>
    <connection from=":n1_16" to="n1_n0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n1_3" to="n1_n5" fromLane="0" toLane="0" via=":n1_17_0" dir="t" state="m"/>
    <connection from=":n1_17" to="n1_n5" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n1_4" to="n1_n5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n1_5" to="n1_n2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n1_6" to="n1_z1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n1_7" to="n1_n0" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n1_8" to="n1_n0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n1_9" to="n1_n5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n1_10" to="n1_n2" fromLane="0" toLane="0" via=":n1_18_0" dir="l" state="m"/>
    <connection from=":n1_18" to="n1_n2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n1_11" to="n1_z1" fromLane="0" toLane="0" via=":n1_19_0" dir="t" state="m"/>
    <connection from=":n1_19" to="n1_z1" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n1_12" to="n1_z1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n1_13" to="n1_n0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n1_14" to="n1_n5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n1_15" to="n1_n2" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n10_0" to="n10_n11" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n10_1" to="n10_n6" fromLane="0" toLane="0" via=":n10_16_0" dir="l" state="m"/>
    <connection from=":n10_16" to="n10_n6" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n10_2" to="n10_n9" fromLane="0" toLane="0" via=":n10_17_0" dir="l" state="m"/>
    <connection from=":n10_17" to="n10_n9" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n10_3" to="n10_n14" fromLane="0" toLane="0" via=":n10_18_0" dir="t" state="m"/>
    <connection from=":n10_18" to="n10_n14" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n10_4" to="n10_n14" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n10_5" to="n10_n11" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":n10_6" to="n10_n6" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n10_7" to="n10_n9" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n10_8" to="n10_n9" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n10_9" to="n10_n14" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n10_10" to="n10_n11" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n10_11" to="n10_n6" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n10_12" to="n10_n6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n10_13" to="n10_n9" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":n10_14" to="n10_n14" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n10_15" to="n10_n11" fromLane="0" toLane="0" via=":n10_19_0" dir="t" state="m"/>
    <connection from=":n10_19" to="n10_n11" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n11_0" to="n11_n7" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n11_1" to="n11_n10" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n11_2" to="n11_n15" fromLane="0" toLane="0" via=":n11_16_0" dir="l" state="m"/>
    <connection from=":n11_16" to="n11_n15" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n11_3" to="n11_z7" fromLane="0" toLane="0" via=":n11_17_0" dir="t" state="m"/>
    <connection from=":n11_17" to="n11_z7" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n11_4" to="n11_z7" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n11_5" to="n11_n7" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":n11_6" to="n11_n10" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n11_7" to="n11_n15" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n11_8" to="n11_n15" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n11_9" to="n11_z7" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n11_10" to="n11_n7" fromLane="0" toLane="0" via=":n11_18_0" dir="l" state="m"/>
    <connection from=":n11_18" to="n11_n7" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n11_11" to="n11_n10" fromLane="0" toLane="0" via=":n11_19_0" dir="t" state="m"/>
    <connection from=":n11_19" to="n11_n10" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n11_12" to="n11_n10" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n11_13" to="n11_n15" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":n11_14" to="n11_z7" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n11_15" to="n11_n7" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n12_0" to="n12_n13" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n12_1" to="n12_n8" fromLane="0" toLane="0" via=":n12_9_0" dir="l" state="m"/>
    <connection from=":n12_9" to="n12_n8" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n12_2" to="n12_z8" fromLane="0" toLane="0" via=":n12_10_0" dir="t" state="m"/>
    <connection from=":n12_10" to="n12_z8" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n12_3" to="n12_z8" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n12_4" to="n12_n13" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n12_5" to="n12_n8" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n12_6" to="n12_n8" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n12_7" to="n12_z8" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n12_8" to="n12_n13" fromLane="0" toLane="0" via=":n12_11_0" dir="t" state="m"/>
    <connection from=":n12_11" to="n12_n13" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n13_0" to="n13_n14" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":n13_1" to="n13_n9" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n13_2" to="n13_n12" fromLane="0" toLane="0" via=":n13_16_0" dir="l" state="m"/>
    <connection from=":n13_16" to="n13_n12" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n13_3" to="n13_z9" fromLane="0" toLane="0" via=":n13_17_0" dir="t" state="m"/>
    <connection from=":n13_17" to="n13_z9" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n13_4" to="n13_z9" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n13_5" to="n13_n14" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":n13_6" to="n13_n9" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n13_7" to="n13_n12" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n13_8" to="n13_n12" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n13_9" to="n13_z9" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n13_10" to="n13_n14" fromLane="0" toLane="0" via=":n13_18_0" dir="l" state="m"/>
    <connection from=":n13_18" to="n13_n14" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n13_11" to="n13_n9" fromLane="0" toLane="0" via=":n13_19_0" dir="t" state="m"/>
    <connection from=":n13_19" to="n13_n9" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n13_12" to="n13_n9" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n13_13" to="n13_n12" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":n13_14" to="n13_z9" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n13_15" to="n13_n14" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n14_0" to="n14_n10" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n14_1" to="n14_n13" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n14_2" to="n14_z10" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n14_3" to="n14_n15" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n14_4" to="n14_n15" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n14_5" to="n14_n10" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":n14_6" to="n14_n13" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n14_7" to="n14_z10" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n14_8" to="n14_z10" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n14_9" to="n14_n15" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n14_10" to="n14_n10" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":n14_11" to="n14_n13" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n14_12" to="n14_n13" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":n14_13" to="n14_z10" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":n14_14" to="n14_n15" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n14_15" to="n14_n10" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n15_0" to="n15_n11" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n15_1" to="n15_n14" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n15_2" to="n15_z11" fromLane="0" toLane="0" via=":n15_9_0" dir="t" state="m"/>
    <connection from=":n15_9" to="n15_z11" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n15_3" to="n15_z11" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n15_4" to="n15_n11" fromLane="0" toLane="0" via=":n15_10_0" dir="l" state="m"/>
    <connection from=":n15_10" to="n15_n11" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n15_5" to="n15_n14" fromLane="0" toLane="0" via=":n15_11_0" dir="t" state="m"/>
    <connection from=":n15_11" to="n15_n14" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n15_6" to="n15_n14" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n15_7" to="n15_z11" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n15_8" to="n15_n11" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n2_0" to="n2_z2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n2_1" to="n2_n1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n2_2" to="n2_n6" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n2_3" to="n2_n3" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n2_4" to="n2_n3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n2_5" to="n2_z2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n2_6" to="n2_n1" fromLane="0" toLane="0" via=":n2_16_0" dir="l" state="m"/>
    <connection from=":n2_16" to="n2_n1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n2_7" to="n2_n6" fromLane="0" toLane="0" via=":n2_17_0" dir="t" state="m"/>
    <connection from=":n2_17" to="n2_n6" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n2_8" to="n2_n6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n2_9" to="n2_n3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n2_10" to="n2_z2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n2_11" to="n2_n1" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n2_12" to="n2_n1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n2_13" to="n2_n6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n2_14" to="n2_n3" fromLane="0" toLane="0" via=":n2_18_0" dir="l" state="m"/>
    <connection from=":n2_18" to="n2_n3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n2_15" to="n2_z2" fromLane="0" toLane="0" via=":n2_19_0" dir="t" state="m"/>
    <connection from=":n2_19" to="n2_z2" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n3_0" to="n3_z3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n3_1" to="n3_n2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n3_2" to="n3_n7" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n3_3" to="n3_n7" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n3_4" to="n3_z3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n3_5" to="n3_n2" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n3_6" to="n3_n2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n3_7" to="n3_n7" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n3_8" to="n3_z3" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n4_0" to="n4_n0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n4_1" to="n4_z4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n4_2" to="n4_n8" fromLane="0" toLane="0" via=":n4_16_0" dir="l" state="m"/>
    <connection from=":n4_16" to="n4_n8" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n4_3" to="n4_n5" fromLane="0" toLane="0" via=":n4_17_0" dir="t" state="m"/>
    <connection from=":n4_17" to="n4_n5" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n4_4" to="n4_n5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n4_5" to="n4_n0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n4_6" to="n4_z4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n4_7" to="n4_n8" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n4_8" to="n4_n8" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n4_9" to="n4_n5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n4_10" to="n4_n0" fromLane="0" toLane="0" via=":n4_18_0" dir="l" state="m"/>
    <connection from=":n4_18" to="n4_n0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n4_11" to="n4_z4" fromLane="0" toLane="0" via=":n4_19_0" dir="t" state="m"/>
    <connection from=":n4_19" to="n4_z4" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n4_12" to="n4_z4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n4_13" to="n4_n8" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n4_14" to="n4_n5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n4_15" to="n4_n0" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n5_0" to="n5_n6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n5_1" to="n5_n1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n5_2" to="n5_n4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n5_3" to="n5_n9" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n5_4" to="n5_n9" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n5_5" to="n5_n6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n5_6" to="n5_n1" fromLane="0" toLane="0" via=":n5_16_0" dir="l" state="m"/>
    <connection from=":n5_16" to="n5_n1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n5_7" to="n5_n4" fromLane="0" toLane="0" via=":n5_17_0" dir="t" state="m"/>
    <connection from=":n5_17" to="n5_n4" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n5_8" to="n5_n4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n5_9" to="n5_n9" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n5_10" to="n5_n6" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n5_11" to="n5_n1" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n5_12" to="n5_n1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n5_13" to="n5_n4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n5_14" to="n5_n9" fromLane="0" toLane="0" via=":n5_18_0" dir="l" state="m"/>
    <connection from=":n5_18" to="n5_n9" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n5_15" to="n5_n6" fromLane="0" toLane="0" via=":n5_19_0" dir="t" state="m"/>
    <connection from=":n5_19" to="n5_n6" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n6_0" to="n6_n7" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n6_1" to="n6_n2" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":n6_2" to="n6_n5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n6_3" to="n6_n10" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n6_4" to="n6_n10" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n6_5" to="n6_n7" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n6_6" to="n6_n2" fromLane="0" toLane="0" via=":n6_16_0" dir="l" state="m"/>
    <connection from=":n6_16" to="n6_n2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n6_7" to="n6_n5" fromLane="0" toLane="0" via=":n6_17_0" dir="t" state="m"/>
    <connection from=":n6_17" to="n6_n5" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n6_8" to="n6_n5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n6_9" to="n6_n10" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":n6_10" to="n6_n7" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n6_11" to="n6_n2" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n6_12" to="n6_n2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n6_13" to="n6_n5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n6_14" to="n6_n10" fromLane="0" toLane="0" via=":n6_18_0" dir="l" state="m"/>
    <connection from=":n6_18" to="n6_n10" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n6_15" to="n6_n7" fromLane="0" toLane="0" via=":n6_19_0" dir="t" state="m"/>
    <connection from=":n6_19" to="n6_n7" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n7_0" to="n7_n3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n7_1" to="n7_n6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n7_2" to="n7_n11" fromLane="0" toLane="0" via=":n7_16_0" dir="l" state="m"/>
    <connection from=":n7_16" to="n7_n11" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n7_3" to="n7_z5" fromLane="0" toLane="0" via=":n7_17_0" dir="t" state="m"/>
    <connection from=":n7_17" to="n7_z5" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n7_4" to="n7_z5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n7_5" to="n7_n3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n7_6" to="n7_n6" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n7_7" to="n7_n11" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n7_8" to="n7_n11" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n7_9" to="n7_z5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n7_10" to="n7_n3" fromLane="0" toLane="0" via=":n7_18_0" dir="l" state="m"/>
    <connection from=":n7_18" to="n7_n3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n7_11" to="n7_n6" fromLane="0" toLane="0" via=":n7_19_0" dir="t" state="m"/>
    <connection from=":n7_19" to="n7_n6" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n7_12" to="n7_n6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n7_13" to="n7_n11" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n7_14" to="n7_z5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n7_15" to="n7_n3" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n8_0" to="n8_n9" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n8_1" to="n8_n4" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":n8_2" to="n8_z6" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n8_3" to="n8_n12" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n8_4" to="n8_n12" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n8_5" to="n8_n9" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n8_6" to="n8_n4" fromLane="0" toLane="0" via=":n8_16_0" dir="l" state="m"/>
    <connection from=":n8_16" to="n8_n4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n8_7" to="n8_z6" fromLane="0" toLane="0" via=":n8_17_0" dir="t" state="m"/>
    <connection from=":n8_17" to="n8_z6" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n8_8" to="n8_z6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n8_9" to="n8_n12" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":n8_10" to="n8_n9" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n8_11" to="n8_n4" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n8_12" to="n8_n4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n8_13" to="n8_z6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n8_14" to="n8_n12" fromLane="0" toLane="0" via=":n8_18_0" dir="l" state="m"/>
    <connection from=":n8_18" to="n8_n12" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n8_15" to="n8_n9" fromLane="0" toLane="0" via=":n8_19_0" dir="t" state="m"/>
    <connection from=":n8_19" to="n8_n9" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n9_0" to="n9_n5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n9_1" to="n9_n8" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":n9_2" to="n9_n13" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n9_3" to="n9_n10" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n9_4" to="n9_n10" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n9_5" to="n9_n5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n9_6" to="n9_n8" fromLane="0" toLane="0" via=":n9_16_0" dir="l" state="m"/>
    <connection from=":n9_16" to="n9_n8" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n9_7" to="n9_n13" fromLane="0" toLane="0" via=":n9_17_0" dir="t" state="m"/>
    <connection from=":n9_17" to="n9_n13" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n9_8" to="n9_n13" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n9_9" to="n9_n10" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":n9_10" to="n9_n5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n9_11" to="n9_n8" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":n9_12" to="n9_n8" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n9_13" to="n9_n13" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n9_14" to="n9_n10" fromLane="0" toLane="0" via=":n9_18_0" dir="l" state="m"/>
    <connection from=":n9_18" to="n9_n10" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n9_15" to="n9_n5" fromLane="0" toLane="0" via=":n9_19_0" dir="t" state="m"/>
    <connection from=":n9_19" to="n9_n5" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":z0_0" to="z0_n0" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":z1_0" to="z1_n1" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":z10_0" to="z10_n14" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":z11_0" to="z11_n15" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":z2_0" to="z2_n2" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":z3_0" to="z3_n3" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":z4_0" to="z4_n4" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":z5_0" to="z5_n7" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":z6_0" to="z6_n8" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":z7_0" to="z7_n11" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":z8_0" to="z8_n12" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":z9_0" to="z9_n13" fromLane="0" toLane="0" dir="t" state="M"/>

</net>
